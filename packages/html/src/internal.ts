// For the other Tansy packages. None of this is exported from `tansy-ui`.
export { advice, checkDom, checkLayer, checkNull, noteBound, watchHandler } from '#dev/html';
export { fault } from './base/fault.js';
export { show } from './base/show.js';
export { Builder } from './builders/builder.js';
export type {
  AnyChild,
  Message,
  MESSAGES,
  MessagesOf,
  Sender,
  SENDS,
  Sent,
  Unfinished,
} from './builders/child.js';
export { hyphenate } from './base/hyphenate.js';
export { DECORATE, DIRECTIVE, type Mapper, type Stamp } from './builders/spec.js';
export { mapChild, RecordView, View, Wrapped } from './builders/view.js';
export { onEachHandler } from './dev/handlers.js';
export { labelsOf, namesItsControls } from './dev/labels.js';
export { warn, whenSettled } from './dev/warn.js';
export {
  acting,
  actAs,
  afterCommit,
  attempt,
  enqueue,
  flush,
  hold,
  type Job,
  queueEra,
  schedule,
  unschedule,
} from './render/commit.js';
export { setMounted } from './render/extras.js';
export { asReader, type Readable, reader, type Reader, stopReading } from './render/reader.js';
export { Region, region } from './render/region.js';
export {
  asViewOf,
  foreignScope,
  checkReporter,
  type Host,
  viewing,
  MAX_DEPTH,
  tooDeep,
} from './render/scope.js';
export { compile } from './styles/compile.js';
export { isContained } from './styles/contained.js';
export { finish, FinishedStyle } from './styles/finished.js';
export { textOf } from './styles/style-text.js';
export { SheetLook } from './render/look.js';
export { familiesIn, familyClass, joinMark } from './styles/families.js';
export { hash } from './styles/hash.js';
export { addRules, adopt, isServing, needsMarks, rewriteRules } from './render/sheet.js';
export { markUnstyled } from './render/unstyled.js';
export { Tier, UNSTYLED, weighted } from './styles/rule-text.js';
export { pageTheme, serveRules } from './styles/page-rules.js';
export { SCHEME_KEY, SCHEME_PROPERTY, schemeScript } from './styles/scheme-script.js';
export {
  asFirstRender,
  type FirstRender,
  firstRender,
  isBeforeScript,
} from './base/first-render.js';
export { type Maker, type Server, server, setServer } from './base/server.js';
export { stamped } from './builders/stamped.js';
export { checkAttributeName } from './builders/safety.js';
export { escapeAttribute, escapeJson, escapeText } from './markup/escape.js';
export { ServedStyles } from './markup/served-styles.js';
export { MarkupWriter } from './markup/writer.js';
export { rangeAround, type Tally } from './markup/terms.js';
export { Adoption } from './render/adopt/adoption.js';
export { adoptInto } from './render/adopt/root.js';
export type { Difference } from './render/adopt/difference.js';
export { adopter } from './render/adopt/adopter.js';
export { STYLE_MARK } from './markup/terms.js';
export type { Siblings, Spot } from './render/spot.js';
export { VOID } from './markup/terms.js';
