// Accents, and the optional vowels of Hebrew and Arabic. In other scripts a mark is part of the word.
const MARKS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u064b-\u065f]/g;
// Letters that Unicode does not take apart.
const WHOLE = /[ßæðøđħıłœς’]/g;
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  ð: 'd',
  ø: 'o',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  œ: 'oe',
  ς: 'σ',
  '’': "'",
};

/** Text as a search sees it: without case, accents or width. */
export function fold(text: string): string {
  const bare = text.normalize('NFKD').replace(MARKS, '').toLowerCase();
  return bare.replace(WHOLE, (letter) => PLAIN[letter]!);
}

/** Folds many texts in one pass, which spares a long list thousands of calls. */
export function foldAll(texts: readonly string[]): string[] {
  const folded = fold(texts.join('\0')).split('\0');
  return folded.length === texts.length ? folded : texts.map(fold);
}
