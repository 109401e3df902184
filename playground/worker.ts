import { analyze } from './analyze';
import type { Answer } from './Analyst';
import type { Draft } from './Draft';

const send = (answer: Answer | 'started'): void => postMessage(answer);

addEventListener('message', ({ data }: MessageEvent<Draft>) => {
  send('started');
  analyze(data).then(send, (error: Error) =>
    send({ failure: error instanceof RangeError ? 'It nests too deeply to show.' : error.message }),
  );
});
