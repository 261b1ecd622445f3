// Written by `npm run generate` from @webref/elements (W3C) and @markuplint/html-spec. Do not edit.
import type { Presentation } from '../styles/types.js';

type HtmlElementOf<T> = T extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[T] : HTMLElement;
type SvgElementOf<T> = T extends keyof SVGElementTagNameMap ? SVGElementTagNameMap[T] : SVGElement;

/** Matches the HTML attribute methods whose attribute is spelled with hyphens. */
export const HTML_HYPHENATED = /^(accept|http)[A-Z]/;

/** Matches the SVG attribute methods whose attribute is spelled with hyphens. */
export const SVG_HYPHENATED = /^(?!clipPathUnits|markerHeight|markerUnits|markerWidth|maskContentUnits|maskUnits|textLength)(alignment|baseline|clip|color|dominant|fill|flood|font|image|letter|lighting|marker|mask|paint|pointer|shape|stop|stroke|text|transform|unicode|vector|white|word|writing)[A-Z]/;

/** The roles that an author may give an element. */
export type AriaRole = 'alert' | 'alertdialog' | 'application' | 'article' | 'banner' | 'blockquote' | 'button' | 'caption' | 'cell' | 'checkbox' | 'code' | 'columnheader' | 'combobox' | 'comment' | 'complementary' | 'contentinfo' | 'definition' | 'deletion' | 'dialog' | 'directory' | 'document' | 'emphasis' | 'feed' | 'figure' | 'form' | 'generic' | 'grid' | 'gridcell' | 'group' | 'heading' | 'image' | 'img' | 'insertion' | 'link' | 'list' | 'listbox' | 'listitem' | 'log' | 'main' | 'mark' | 'marquee' | 'math' | 'menu' | 'menubar' | 'menuitem' | 'menuitemcheckbox' | 'menuitemradio' | 'meter' | 'navigation' | 'none' | 'note' | 'option' | 'paragraph' | 'presentation' | 'progressbar' | 'radio' | 'radiogroup' | 'region' | 'row' | 'rowgroup' | 'rowheader' | 'scrollbar' | 'search' | 'searchbox' | 'sectionfooter' | 'sectionheader' | 'separator' | 'slider' | 'spinbutton' | 'status' | 'strong' | 'subscript' | 'suggestion' | 'superscript' | 'switch' | 'tab' | 'table' | 'tablist' | 'tabpanel' | 'term' | 'textbox' | 'time' | 'timer' | 'toolbar' | 'tooltip' | 'tree' | 'treegrid' | 'treeitem' | 'graphics-document' | 'graphics-object' | 'graphics-symbol';

/** ARIA states and properties, without their `aria-` prefix. */
export interface AriaAttributes {
  activedescendant: string;
  atomic: boolean;
  autocomplete: 'inline' | 'list' | 'both' | 'none';
  braillelabel: string;
  brailleroledescription: string;
  busy: boolean;
  checked: boolean | 'mixed';
  colcount: number;
  colindex: number;
  colindextext: string;
  colspan: number;
  controls: string;
  current: 'page' | 'step' | 'location' | 'date' | 'time' | boolean;
  describedby: string;
  description: string;
  details: string;
  disabled: boolean;
  dropeffect: string;
  errormessage: string;
  expanded: boolean;
  flowto: string;
  grabbed: boolean;
  haspopup: boolean | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog';
  hidden: boolean;
  invalid: 'grammar' | boolean | 'spelling';
  keyshortcuts: string;
  label: string;
  labelledby: string;
  level: number;
  live: 'assertive' | 'off' | 'polite';
  modal: boolean;
  multiline: boolean;
  multiselectable: boolean;
  orientation: 'horizontal' | 'vertical';
  owns: string;
  placeholder: string;
  posinset: number;
  pressed: boolean | 'mixed';
  readonly: boolean;
  relevant: string;
  required: boolean;
  roledescription: string;
  rowcount: number;
  rowindex: number;
  rowindextext: string;
  rowspan: number;
  selected: boolean;
  setsize: number;
  sort: 'ascending' | 'descending' | 'none' | 'other';
  valuemax: number;
  valuemin: number;
  valuenow: number;
  valuetext: string;
}

interface HtmlShared {
  accesskey: string;
  autocapitalize: 'off' | 'on' | 'none' | 'sentences' | 'words' | 'characters';
  autocorrect: 'on' | 'off';
  autofocus: boolean;
  contenteditable: 'true' | 'false' | 'plaintext-only' | boolean;
  dir: 'ltr' | 'rtl' | 'auto';
  draggable: 'true' | 'false' | boolean;
  enterkeyhint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';
  headingoffset: number | `${number}`;
  headingreset: boolean;
  hidden: 'hidden' | 'until-found' | boolean;
  inert: boolean;
  inputmode: 'none' | 'text' | 'tel' | 'url' | 'email' | 'numeric' | 'decimal' | 'search';
  itemid: string;
  itemprop: string;
  itemref: string;
  itemscope: boolean;
  itemtype: string;
  lang: string;
  nonce: string | number;
  popover: 'auto' | 'manual' | 'hint' | boolean;
  spellcheck: 'true' | 'false' | boolean;
  tabindex: number | `${number}`;
  title: string | number;
  translate: 'yes' | 'no';
  writingsuggestions: 'true' | 'false' | boolean;
  id: string;
  slot: string | number;
  xmlns: string;
  elementtiming: string | number;
  exportparts: string;
  role: AriaRole;
}

interface HtmlA extends HtmlShared {
  href: string;
  target: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  download: string | boolean;
  ping: string;
  rel: string;
  hreflang: string;
  type: string;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
}

interface HtmlArea extends HtmlShared {
  href: string;
  target: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  download: string | boolean;
  ping: string;
  rel: string;
  hreflang: string;
  type: string;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  alt: string | number;
  coords: string;
  shape: 'rect' | 'circle' | 'poly' | 'default';
}

interface HtmlAudio extends HtmlShared {
  src: string;
  preload: 'none' | 'metadata' | 'auto';
  autoplay: boolean;
  loop: boolean;
  muted: boolean;
  controls: boolean;
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  controlslist: string | number | boolean;
  disableremoteplayback: string | number | boolean;
}

interface HtmlBase extends HtmlShared {
  href: string;
  target: '_blank' | '_self' | '_parent' | '_top' | (string & {});
}

interface HtmlBlockquote extends HtmlShared {
  cite: string;
}

interface HtmlButton extends HtmlShared {
  disabled: boolean;
  form: string;
  formaction: string;
  formenctype: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
  formmethod: 'post' | 'get' | 'dialog';
  formnovalidate: boolean;
  formtarget: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  name: string | number;
  command: string | number;
  commandfor: string;
  popovertarget: string;
  popovertargetaction: 'toggle' | 'show' | 'hide';
  type: 'submit' | 'reset' | 'button';
  value: string | number;
}

interface HtmlCanvas extends HtmlShared {
  height: number | `${number}`;
  width: number | `${number}`;
}

interface HtmlCol extends HtmlShared {
  span: number | `${number}`;
}

interface HtmlColgroup extends HtmlShared {
  span: number | `${number}`;
}

interface HtmlData extends HtmlShared {
  value: string | number;
}

interface HtmlDel extends HtmlShared {
  cite: string;
  datetime: string | number;
}

interface HtmlDetails extends HtmlShared {
  name: string | number;
  open: boolean;
}

interface HtmlDialog extends HtmlShared {
  closedby: 'any' | 'closerequest' | 'none';
  open: boolean;
}

interface HtmlEmbed extends HtmlShared {
  height: number | `${number}`;
  width: number | `${number}`;
  src: string;
  type: string;
}

interface HtmlFieldset extends HtmlShared {
  disabled: boolean;
  form: string;
  name: string | number;
}

interface HtmlForm extends HtmlShared {
  acceptCharset: 'utf-8';
  action: string;
  autocomplete: 'on' | 'off';
  enctype: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
  method: 'post' | 'get' | 'dialog';
  name: string | number;
  novalidate: boolean;
  rel: string;
  target: '_blank' | '_self' | '_parent' | '_top' | (string & {});
}

interface HtmlIframe extends HtmlShared {
  src: string;
  height: number | `${number}`;
  width: number | `${number}`;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  loading: 'lazy' | 'eager';
  fetchpriority: 'high' | 'low' | 'auto';
  allow: string | number;
  allowfullscreen: boolean;
  credentialless: string | number | boolean;
  csp: string | number | boolean;
  name: string | number;
  privateToken: string | number;
  sandbox: string;
}

interface HtmlImg extends HtmlShared {
  src: string;
  height: number | `${number}`;
  srcset: string;
  sizes: string | number;
  width: number | `${number}`;
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  loading: 'lazy' | 'eager';
  fetchpriority: 'high' | 'low' | 'auto';
  alt: string | number;
  decoding: 'sync' | 'async' | 'auto';
  ismap: boolean;
  usemap: string;
}

interface HtmlInput extends HtmlShared {
  src: string;
  height: number | `${number}`;
  width: number | `${number}`;
  autocomplete: string;
  dirname: string | number;
  disabled: boolean;
  form: string;
  formaction: string;
  formenctype: 'application/x-www-form-urlencoded' | 'multipart/form-data' | 'text/plain';
  formmethod: 'post' | 'get' | 'dialog';
  formnovalidate: boolean;
  formtarget: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  name: string | number;
  maxlength: number | `${number}`;
  minlength: number | `${number}`;
  readonly: boolean;
  required: boolean;
  accept: string;
  alpha: boolean;
  alt: string | number;
  capture: 'user' | 'environment';
  checked: boolean;
  colorspace: 'limited-srgb' | 'display-p3';
  list: string;
  max: string | number;
  min: string | number;
  multiple: boolean;
  pattern: string;
  placeholder: string | number;
  popovertarget: string;
  popovertargetaction: 'toggle' | 'show' | 'hide';
  size: number | `${number}`;
  step: number | `${number}` | 'any';
  switch: boolean;
  type: 'hidden' | 'text' | 'search' | 'tel' | 'url' | 'email' | 'password' | 'date' | 'month' | 'week' | 'time' | 'datetime-local' | 'number' | 'range' | 'color' | 'checkbox' | 'radio' | 'file' | 'submit' | 'image' | 'reset' | 'button';
  value: string | number;
  defaultValue: string | number;
  defaultChecked: boolean;
  indeterminate: boolean;
}

interface HtmlIns extends HtmlShared {
  cite: string;
  datetime: string | number;
}

interface HtmlLabel extends HtmlShared {
  for: string;
}

interface HtmlLi extends HtmlShared {
  value: number | `${number}`;
}

interface HtmlLink extends HtmlShared {
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  href: string;
  hreflang: string;
  type: string;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  integrity: string | number;
  media: string | number;
  fetchpriority: 'high' | 'low' | 'auto';
  as: 'fetch' | 'audio' | 'audioworklet' | 'document' | 'embed' | 'font' | 'frame' | 'iframe' | 'image' | 'manifest' | 'object' | 'paintworklet' | 'report' | 'script' | 'serviceworker' | 'sharedworker' | 'style' | 'track' | 'video' | 'worker' | 'xslt';
  blocking: string;
  color: string | number;
  disabled: boolean;
  imagesizes: string | number;
  imagesrcset: string;
  rel: string;
  sizes: string;
}

interface HtmlMap extends HtmlShared {
  name: string | number;
}

interface HtmlMeta extends HtmlShared {
  media: string | number;
  charset: 'utf-8';
  content: string | number;
  httpEquiv: 'content-type' | 'default-style' | 'refresh' | 'x-ua-compatible' | 'content-security-policy';
  name: string | number;
}

interface HtmlMeter extends HtmlShared {
  high: number | `${number}`;
  low: number | `${number}`;
  max: number | `${number}`;
  min: number | `${number}`;
  optimum: number | `${number}`;
  value: number | `${number}`;
}

interface HtmlObject extends HtmlShared {
  height: number | `${number}`;
  width: number | `${number}`;
  form: string;
  data: string;
  name: string | number;
  type: string;
}

interface HtmlOl extends HtmlShared {
  reversed: boolean;
  start: number | `${number}`;
  type: '1' | 'a' | 'A' | 'i' | 'I';
}

interface HtmlOptgroup extends HtmlShared {
  disabled: boolean;
  label: string | number;
}

interface HtmlOption extends HtmlShared {
  disabled: boolean;
  label: string | number;
  selected: boolean;
  value: string | number;
}

interface HtmlOutput extends HtmlShared {
  form: string;
  name: string | number;
  for: string;
}

interface HtmlProgress extends HtmlShared {
  max: number | `${number}`;
  value: number | `${number}`;
}

interface HtmlQ extends HtmlShared {
  cite: string;
}

interface HtmlScript extends HtmlShared {
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  integrity: string | number;
  fetchpriority: 'high' | 'low' | 'auto';
  async: boolean;
  blocking: string;
  defer: boolean;
  nomodule: boolean;
  src: string;
  type: string;
}

interface HtmlSelect extends HtmlShared {
  autocomplete: string;
  disabled: boolean;
  form: string;
  name: string | number;
  required: boolean;
  multiple: boolean;
  size: number | `${number}`;
  value: string | number | readonly string[];
}

interface HtmlSlot extends HtmlShared {
  name: string | number;
}

interface HtmlSource extends HtmlShared {
  height: number | `${number}`;
  srcset: string;
  sizes: string | number;
  width: number | `${number}`;
  media: string | number;
  src: string;
  type: string;
}

interface HtmlStyle extends HtmlShared {
  blocking: string;
  media: string | number;
}

interface HtmlTd extends HtmlShared {
  colspan: number | `${number}`;
  rowspan: number | `${number}`;
  headers: string;
}

interface HtmlTemplate extends HtmlShared {
  shadowrootclonable: boolean;
  shadowrootdelegatesfocus: boolean;
  shadowrootmode: 'open' | 'closed';
  shadowrootserializable: boolean;
}

interface HtmlTextarea extends HtmlShared {
  autocomplete: string;
  dirname: string | number;
  disabled: boolean;
  form: string;
  maxlength: number | `${number}`;
  minlength: number | `${number}`;
  name: string | number;
  readonly: boolean;
  required: boolean;
  cols: number | `${number}`;
  placeholder: string | number;
  rows: number | `${number}`;
  wrap: 'soft' | 'hard';
  value: string | number;
  defaultValue: string | number;
}

interface HtmlTh extends HtmlShared {
  colspan: number | `${number}`;
  rowspan: number | `${number}`;
  headers: string;
  abbr: string | number;
  scope: 'row' | 'col' | 'rowgroup' | 'colgroup';
}

interface HtmlTime extends HtmlShared {
  datetime: string | number;
}

interface HtmlTrack extends HtmlShared {
  default: boolean;
  kind: 'subtitles' | 'captions' | 'descriptions' | 'chapters' | 'metadata';
  label: string | number;
  src: string;
  srclang: string;
}

interface HtmlVideo extends HtmlShared {
  src: string;
  preload: 'none' | 'metadata' | 'auto';
  autoplay: boolean;
  loop: boolean;
  muted: boolean;
  controls: boolean;
  height: number | `${number}`;
  width: number | `${number}`;
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  controlslist: string;
  disablepictureinpicture: string | number | boolean;
  disableremoteplayback: string | number | boolean;
  playsinline: boolean;
  poster: string;
}

export interface ATag { element: HtmlElementOf<'a'>; attributes: HtmlA; void: false }
export interface AbbrTag { element: HtmlElementOf<'abbr'>; attributes: HtmlShared; void: false }
export interface AddressTag { element: HtmlElementOf<'address'>; attributes: HtmlShared; void: false }
export interface AreaTag { element: HtmlElementOf<'area'>; attributes: HtmlArea; void: true }
export interface ArticleTag { element: HtmlElementOf<'article'>; attributes: HtmlShared; void: false }
export interface AsideTag { element: HtmlElementOf<'aside'>; attributes: HtmlShared; void: false }
export interface AudioTag { element: HtmlElementOf<'audio'>; attributes: HtmlAudio; void: false }
export interface BTag { element: HtmlElementOf<'b'>; attributes: HtmlShared; void: false }
export interface BaseTag { element: HtmlElementOf<'base'>; attributes: HtmlBase; void: true }
export interface BdiTag { element: HtmlElementOf<'bdi'>; attributes: HtmlShared; void: false }
export interface BdoTag { element: HtmlElementOf<'bdo'>; attributes: HtmlShared; void: false }
export interface BlockquoteTag { element: HtmlElementOf<'blockquote'>; attributes: HtmlBlockquote; void: false }
export interface BodyTag { element: HtmlElementOf<'body'>; attributes: HtmlShared; void: false }
export interface BrTag { element: HtmlElementOf<'br'>; attributes: HtmlShared; void: true }
export interface ButtonTag { element: HtmlElementOf<'button'>; attributes: HtmlButton; void: false }
export interface CanvasTag { element: HtmlElementOf<'canvas'>; attributes: HtmlCanvas; void: false }
export interface CaptionTag { element: HtmlElementOf<'caption'>; attributes: HtmlShared; void: false }
export interface CiteTag { element: HtmlElementOf<'cite'>; attributes: HtmlShared; void: false }
export interface CodeTag { element: HtmlElementOf<'code'>; attributes: HtmlShared; void: false }
export interface ColTag { element: HtmlElementOf<'col'>; attributes: HtmlCol; void: true }
export interface ColgroupTag { element: HtmlElementOf<'colgroup'>; attributes: HtmlColgroup; void: false }
export interface DataTag { element: HtmlElementOf<'data'>; attributes: HtmlData; void: false }
export interface DatalistTag { element: HtmlElementOf<'datalist'>; attributes: HtmlShared; void: false }
export interface DdTag { element: HtmlElementOf<'dd'>; attributes: HtmlShared; void: false }
export interface DelTag { element: HtmlElementOf<'del'>; attributes: HtmlDel; void: false }
export interface DetailsTag { element: HtmlElementOf<'details'>; attributes: HtmlDetails; void: false }
export interface DfnTag { element: HtmlElementOf<'dfn'>; attributes: HtmlShared; void: false }
export interface DialogTag { element: HtmlElementOf<'dialog'>; attributes: HtmlDialog; void: false }
export interface DivTag { element: HtmlElementOf<'div'>; attributes: HtmlShared; void: false }
export interface DlTag { element: HtmlElementOf<'dl'>; attributes: HtmlShared; void: false }
export interface DtTag { element: HtmlElementOf<'dt'>; attributes: HtmlShared; void: false }
export interface EmTag { element: HtmlElementOf<'em'>; attributes: HtmlShared; void: false }
export interface EmbedTag { element: HtmlElementOf<'embed'>; attributes: HtmlEmbed; void: true }
export interface FieldsetTag { element: HtmlElementOf<'fieldset'>; attributes: HtmlFieldset; void: false }
export interface FigcaptionTag { element: HtmlElementOf<'figcaption'>; attributes: HtmlShared; void: false }
export interface FigureTag { element: HtmlElementOf<'figure'>; attributes: HtmlShared; void: false }
export interface FooterTag { element: HtmlElementOf<'footer'>; attributes: HtmlShared; void: false }
export interface FormTag { element: HtmlElementOf<'form'>; attributes: HtmlForm; void: false }
export interface H1Tag { element: HtmlElementOf<'h1'>; attributes: HtmlShared; void: false }
export interface H2Tag { element: HtmlElementOf<'h2'>; attributes: HtmlShared; void: false }
export interface H3Tag { element: HtmlElementOf<'h3'>; attributes: HtmlShared; void: false }
export interface H4Tag { element: HtmlElementOf<'h4'>; attributes: HtmlShared; void: false }
export interface H5Tag { element: HtmlElementOf<'h5'>; attributes: HtmlShared; void: false }
export interface H6Tag { element: HtmlElementOf<'h6'>; attributes: HtmlShared; void: false }
export interface HeadTag { element: HtmlElementOf<'head'>; attributes: HtmlShared; void: false }
export interface HeaderTag { element: HtmlElementOf<'header'>; attributes: HtmlShared; void: false }
export interface HgroupTag { element: HtmlElementOf<'hgroup'>; attributes: HtmlShared; void: false }
export interface HrTag { element: HtmlElementOf<'hr'>; attributes: HtmlShared; void: true }
export interface HtmlTag { element: HtmlElementOf<'html'>; attributes: HtmlShared; void: false }
export interface ITag { element: HtmlElementOf<'i'>; attributes: HtmlShared; void: false }
export interface IframeTag { element: HtmlElementOf<'iframe'>; attributes: HtmlIframe; void: true }
export interface ImgTag { element: HtmlElementOf<'img'>; attributes: HtmlImg; void: true }
export interface InputTag { element: HtmlElementOf<'input'>; attributes: HtmlInput; void: true }
export interface InsTag { element: HtmlElementOf<'ins'>; attributes: HtmlIns; void: false }
export interface KbdTag { element: HtmlElementOf<'kbd'>; attributes: HtmlShared; void: false }
export interface LabelTag { element: HtmlElementOf<'label'>; attributes: HtmlLabel; void: false }
export interface LegendTag { element: HtmlElementOf<'legend'>; attributes: HtmlShared; void: false }
export interface LiTag { element: HtmlElementOf<'li'>; attributes: HtmlLi; void: false }
export interface LinkTag { element: HtmlElementOf<'link'>; attributes: HtmlLink; void: true }
export interface MainTag { element: HtmlElementOf<'main'>; attributes: HtmlShared; void: false }
export interface MapTag { element: HtmlElementOf<'map'>; attributes: HtmlMap; void: false }
export interface MarkTag { element: HtmlElementOf<'mark'>; attributes: HtmlShared; void: false }
export interface MenuTag { element: HtmlElementOf<'menu'>; attributes: HtmlShared; void: false }
export interface MetaTag { element: HtmlElementOf<'meta'>; attributes: HtmlMeta; void: true }
export interface MeterTag { element: HtmlElementOf<'meter'>; attributes: HtmlMeter; void: false }
export interface NavTag { element: HtmlElementOf<'nav'>; attributes: HtmlShared; void: false }
export interface NoscriptTag { element: HtmlElementOf<'noscript'>; attributes: HtmlShared; void: false }
export interface ObjectTag { element: HtmlElementOf<'object'>; attributes: HtmlObject; void: false }
export interface OlTag { element: HtmlElementOf<'ol'>; attributes: HtmlOl; void: false }
export interface OptgroupTag { element: HtmlElementOf<'optgroup'>; attributes: HtmlOptgroup; void: false }
export interface OptionTag { element: HtmlElementOf<'option'>; attributes: HtmlOption; void: false }
export interface OutputTag { element: HtmlElementOf<'output'>; attributes: HtmlOutput; void: false }
export interface PTag { element: HtmlElementOf<'p'>; attributes: HtmlShared; void: false }
export interface PictureTag { element: HtmlElementOf<'picture'>; attributes: HtmlShared; void: false }
export interface PreTag { element: HtmlElementOf<'pre'>; attributes: HtmlShared; void: false }
export interface ProgressTag { element: HtmlElementOf<'progress'>; attributes: HtmlProgress; void: false }
export interface QTag { element: HtmlElementOf<'q'>; attributes: HtmlQ; void: false }
export interface RpTag { element: HtmlElementOf<'rp'>; attributes: HtmlShared; void: false }
export interface RtTag { element: HtmlElementOf<'rt'>; attributes: HtmlShared; void: false }
export interface RubyTag { element: HtmlElementOf<'ruby'>; attributes: HtmlShared; void: false }
export interface STag { element: HtmlElementOf<'s'>; attributes: HtmlShared; void: false }
export interface SampTag { element: HtmlElementOf<'samp'>; attributes: HtmlShared; void: false }
export interface ScriptTag { element: HtmlElementOf<'script'>; attributes: HtmlScript; void: false }
export interface SearchTag { element: HtmlElementOf<'search'>; attributes: HtmlShared; void: false }
export interface SectionTag { element: HtmlElementOf<'section'>; attributes: HtmlShared; void: false }
export interface SelectTag { element: HtmlElementOf<'select'>; attributes: HtmlSelect; void: false }
export interface SelectedcontentTag { element: HtmlElementOf<'selectedcontent'>; attributes: HtmlShared; void: false }
export interface SlotTag { element: HtmlElementOf<'slot'>; attributes: HtmlSlot; void: false }
export interface SmallTag { element: HtmlElementOf<'small'>; attributes: HtmlShared; void: false }
export interface SourceTag { element: HtmlElementOf<'source'>; attributes: HtmlSource; void: true }
export interface SpanTag { element: HtmlElementOf<'span'>; attributes: HtmlShared; void: false }
export interface StrongTag { element: HtmlElementOf<'strong'>; attributes: HtmlShared; void: false }
export interface StyleTag { element: HtmlElementOf<'style'>; attributes: HtmlStyle; void: false }
export interface SubTag { element: HtmlElementOf<'sub'>; attributes: HtmlShared; void: false }
export interface SummaryTag { element: HtmlElementOf<'summary'>; attributes: HtmlShared; void: false }
export interface SupTag { element: HtmlElementOf<'sup'>; attributes: HtmlShared; void: false }
export interface TableTag { element: HtmlElementOf<'table'>; attributes: HtmlShared; void: false }
export interface TbodyTag { element: HtmlElementOf<'tbody'>; attributes: HtmlShared; void: false }
export interface TdTag { element: HtmlElementOf<'td'>; attributes: HtmlTd; void: false }
export interface TemplateTag { element: HtmlElementOf<'template'>; attributes: HtmlTemplate; void: false }
export interface TextareaTag { element: HtmlElementOf<'textarea'>; attributes: HtmlTextarea; void: false }
export interface TfootTag { element: HtmlElementOf<'tfoot'>; attributes: HtmlShared; void: false }
export interface ThTag { element: HtmlElementOf<'th'>; attributes: HtmlTh; void: false }
export interface TheadTag { element: HtmlElementOf<'thead'>; attributes: HtmlShared; void: false }
export interface TimeTag { element: HtmlElementOf<'time'>; attributes: HtmlTime; void: false }
export interface TitleTag { element: HtmlElementOf<'title'>; attributes: HtmlShared; void: false }
export interface TrTag { element: HtmlElementOf<'tr'>; attributes: HtmlShared; void: false }
export interface TrackTag { element: HtmlElementOf<'track'>; attributes: HtmlTrack; void: true }
export interface UTag { element: HtmlElementOf<'u'>; attributes: HtmlShared; void: false }
export interface UlTag { element: HtmlElementOf<'ul'>; attributes: HtmlShared; void: false }
export interface VarTag { element: HtmlElementOf<'var'>; attributes: HtmlShared; void: false }
export interface VideoTag { element: HtmlElementOf<'video'>; attributes: HtmlVideo; void: false }
export interface WbrTag { element: HtmlElementOf<'wbr'>; attributes: HtmlShared; void: true }

/** Every HTML tag, with its DOM type and its attributes. */
export interface HtmlTags {
  a: ATag;
  abbr: AbbrTag;
  address: AddressTag;
  area: AreaTag;
  article: ArticleTag;
  aside: AsideTag;
  audio: AudioTag;
  b: BTag;
  base: BaseTag;
  bdi: BdiTag;
  bdo: BdoTag;
  blockquote: BlockquoteTag;
  body: BodyTag;
  br: BrTag;
  button: ButtonTag;
  canvas: CanvasTag;
  caption: CaptionTag;
  cite: CiteTag;
  code: CodeTag;
  col: ColTag;
  colgroup: ColgroupTag;
  data: DataTag;
  datalist: DatalistTag;
  dd: DdTag;
  del: DelTag;
  details: DetailsTag;
  dfn: DfnTag;
  dialog: DialogTag;
  div: DivTag;
  dl: DlTag;
  dt: DtTag;
  em: EmTag;
  embed: EmbedTag;
  fieldset: FieldsetTag;
  figcaption: FigcaptionTag;
  figure: FigureTag;
  footer: FooterTag;
  form: FormTag;
  h1: H1Tag;
  h2: H2Tag;
  h3: H3Tag;
  h4: H4Tag;
  h5: H5Tag;
  h6: H6Tag;
  head: HeadTag;
  header: HeaderTag;
  hgroup: HgroupTag;
  hr: HrTag;
  html: HtmlTag;
  i: ITag;
  iframe: IframeTag;
  img: ImgTag;
  input: InputTag;
  ins: InsTag;
  kbd: KbdTag;
  label: LabelTag;
  legend: LegendTag;
  li: LiTag;
  link: LinkTag;
  main: MainTag;
  map: MapTag;
  mark: MarkTag;
  menu: MenuTag;
  meta: MetaTag;
  meter: MeterTag;
  nav: NavTag;
  noscript: NoscriptTag;
  object: ObjectTag;
  ol: OlTag;
  optgroup: OptgroupTag;
  option: OptionTag;
  output: OutputTag;
  p: PTag;
  picture: PictureTag;
  pre: PreTag;
  progress: ProgressTag;
  q: QTag;
  rp: RpTag;
  rt: RtTag;
  ruby: RubyTag;
  s: STag;
  samp: SampTag;
  script: ScriptTag;
  search: SearchTag;
  section: SectionTag;
  select: SelectTag;
  selectedcontent: SelectedcontentTag;
  slot: SlotTag;
  small: SmallTag;
  source: SourceTag;
  span: SpanTag;
  strong: StrongTag;
  style: StyleTag;
  sub: SubTag;
  summary: SummaryTag;
  sup: SupTag;
  table: TableTag;
  tbody: TbodyTag;
  td: TdTag;
  template: TemplateTag;
  textarea: TextareaTag;
  tfoot: TfootTag;
  th: ThTag;
  thead: TheadTag;
  time: TimeTag;
  title: TitleTag;
  tr: TrTag;
  track: TrackTag;
  u: UTag;
  ul: UlTag;
  var: VarTag;
  video: VideoTag;
  wbr: WbrTag;
}

interface SvgShared {
  id: string;
  tabindex: number | `${number}`;
  autofocus: boolean;
  lang: string;
  xmlns: string;
  transform: Presentation<'transform'>;
  transformOrigin: Presentation<'transformOrigin'>;
  alignmentBaseline: Presentation<'alignmentBaseline'>;
  baselineShift: Presentation<'baselineShift'>;
  clipPath: Presentation<'clipPath'>;
  clipRule: Presentation<'clipRule'>;
  color: string | number;
  colorInterpolation: 'auto' | 'sRGB' | 'linearRGB';
  colorInterpolationFilters: 'auto' | 'sRGB' | 'linearRGB';
  cursor: Presentation<'cursor'>;
  direction: Presentation<'direction'>;
  display: Presentation<'display'>;
  dominantBaseline: Presentation<'dominantBaseline'>;
  fill: Presentation<'fill'>;
  fillOpacity: Presentation<'fillOpacity'>;
  fillRule: Presentation<'fillRule'>;
  filter: Presentation<'filter'>;
  floodColor: string | number;
  floodOpacity: number | `${number}`;
  font: Presentation<'font'>;
  fontFamily: Presentation<'fontFamily'>;
  fontSize: string | number;
  fontSizeAdjust: string | number;
  fontStretch: Presentation<'fontStretch'>;
  fontStyle: Presentation<'fontStyle'>;
  fontVariant: Presentation<'fontVariant'>;
  fontWeight: Presentation<'fontWeight'>;
  imageRendering: Presentation<'imageRendering'>;
  isolation: Presentation<'isolation'>;
  letterSpacing: Presentation<'letterSpacing'>;
  lightingColor: string | number;
  marker: Presentation<'marker'>;
  markerEnd: Presentation<'markerEnd'>;
  markerMid: Presentation<'markerMid'>;
  markerStart: Presentation<'markerStart'>;
  mask: Presentation<'mask'>;
  maskType: Presentation<'maskType'>;
  opacity: number | `${number}`;
  overflow: Presentation<'overflow'>;
  paintOrder: Presentation<'paintOrder'>;
  pointerEvents: Presentation<'pointerEvents'>;
  shapeRendering: Presentation<'shapeRendering'>;
  stopColor: Presentation<'color'>;
  stopOpacity: Presentation<'opacity'>;
  stroke: Presentation<'stroke'>;
  strokeDasharray: Presentation<'strokeDasharray'>;
  strokeDashoffset: Presentation<'strokeDashoffset'>;
  strokeLinecap: Presentation<'strokeLinecap'>;
  strokeLinejoin: Presentation<'strokeLinejoin'>;
  strokeMiterlimit: Presentation<'strokeMiterlimit'>;
  strokeOpacity: Presentation<'strokeOpacity'>;
  strokeWidth: Presentation<'strokeWidth'>;
  textAnchor: Presentation<'textAnchor'>;
  textDecoration: Presentation<'textDecoration'>;
  textOverflow: Presentation<'textOverflow'>;
  textRendering: Presentation<'textRendering'>;
  unicodeBidi: Presentation<'unicodeBidi'>;
  vectorEffect: 'none' | 'non-scaling-stroke' | 'non-scaling-size' | 'non-rotation' | 'fixed-position';
  visibility: Presentation<'visibility'>;
  whiteSpace: Presentation<'whiteSpace'>;
  wordSpacing: Presentation<'wordSpacing'>;
  writingMode: Presentation<'writingMode'>;
  role: AriaRole;
}

interface SvgA extends SvgShared {
  href: string;
  target: '_blank' | '_self' | '_parent' | '_top' | (string & {});
  download: string | number;
  ping: string;
  rel: string;
  hreflang: string;
  type: string;
  referrerpolicy: 'no-referrer' | 'no-referrer-when-downgrade' | 'same-origin' | 'origin' | 'strict-origin' | 'origin-when-cross-origin' | 'strict-origin-when-cross-origin' | 'unsafe-url' | boolean;
  requiredExtensions: string;
  systemLanguage: string;
}

interface SvgAnimate extends SvgShared {
  additive: 'replace' | 'sum';
  accumulate: 'none' | 'sum';
  attributeName: string | number;
  href: string;
  begin: string | number;
  dur: string | number;
  end: string | number;
  min: string | number;
  max: string | number;
  restart: 'always' | 'whenNotActive' | 'never';
  repeatCount: number | `${number}` | 'indefinite';
  repeatDur: string | number;
  calcMode: 'discrete' | 'linear' | 'paced' | 'spline';
  values: string | number;
  keyTimes: string | number;
  keySplines: string | number;
  from: string | number;
  to: string | number;
  by: string | number;
  requiredExtensions: string;
  systemLanguage: string;
}

interface SvgAnimateMotion extends Omit<SvgShared, 'fill'> {
  additive: 'replace' | 'sum';
  accumulate: 'none' | 'sum';
  href: string;
  begin: string | number;
  dur: string | number;
  end: string | number;
  min: string | number;
  max: string | number;
  restart: 'always' | 'whenNotActive' | 'never';
  repeatCount: number | `${number}` | 'indefinite';
  repeatDur: string | number;
  fill: 'freeze' | 'remove';
  calcMode: 'discrete' | 'linear' | 'paced' | 'spline';
  values: string | number;
  keyTimes: string | number;
  keySplines: string | number;
  from: string | number;
  to: string | number;
  by: string | number;
  requiredExtensions: string;
  systemLanguage: string;
  keyPoints: string | number;
  origin: string | number;
  path: string | number;
  rotate: string | number;
}

interface SvgAnimateTransform extends Omit<SvgShared, 'fill'> {
  additive: 'replace' | 'sum';
  accumulate: 'none' | 'sum';
  attributeName: string | number;
  href: string;
  begin: string | number;
  dur: string | number;
  end: string | number;
  min: string | number;
  max: string | number;
  restart: 'always' | 'whenNotActive' | 'never';
  repeatCount: number | `${number}` | 'indefinite';
  repeatDur: string | number;
  fill: 'freeze' | 'remove';
  calcMode: 'discrete' | 'linear' | 'paced' | 'spline';
  values: string | number;
  keyTimes: string | number;
  keySplines: string | number;
  from: string | number;
  to: string | number;
  by: string | number;
  requiredExtensions: string;
  systemLanguage: string;
  type: 'translate' | 'scale' | 'rotate' | 'skewX' | 'skewY';
}

interface SvgCircle extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  cx: string | number;
  cy: string | number;
  r: string | number;
  pathLength: number | `${number}`;
}

interface SvgClipPath extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  clipPathUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  externalResourcesRequired: 'true' | 'false' | boolean;
}

interface SvgEllipse extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  cx: string | number;
  cy: string | number;
  rx: string | number;
  ry: string | number;
  pathLength: number | `${number}`;
}

interface SvgFeBlend extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  in2: string | number;
  mode: string | number;
}

interface SvgFeColorMatrix extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  type: 'matrix' | 'saturate' | 'hueRotate' | 'luminanceToAlpha';
  values: string | number;
}

interface SvgFeComponentTransfer extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
}

interface SvgFeComposite extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  in2: string | number;
  k1: number | `${number}`;
  k2: number | `${number}`;
  k3: number | `${number}`;
  k4: number | `${number}`;
  operator: 'over' | 'in' | 'out' | 'atop' | 'xor' | 'lighter' | 'arithmetic';
}

interface SvgFeConvolveMatrix extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  bias: number | `${number}`;
  divisor: number | `${number}`;
  edgeMode: 'duplicate' | 'wrap' | 'none';
  kernelMatrix: string | number;
  order: string | number;
  preserveAlpha: 'true' | 'false' | boolean;
  targetX: number | `${number}`;
  targetY: number | `${number}`;
}

interface SvgFeDiffuseLighting extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  diffuseConstant: number | `${number}`;
  surfaceScale: number | `${number}`;
}

interface SvgFeDisplacementMap extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in2: string | number;
  scale: number | `${number}`;
  xChannelSelector: 'R' | 'G' | 'B' | 'A';
  yChannelSelector: 'R' | 'G' | 'B' | 'A';
}

interface SvgFeDistantLight extends SvgShared {
  azimuth: number | `${number}`;
  elevation: number | `${number}`;
}

interface SvgFeDropShadow extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  dx: number | `${number}`;
  dy: number | `${number}`;
  stdDeviation: string | number;
}

interface SvgFeFlood extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
}

interface SvgFeFuncA extends SvgShared {
  type: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma';
  tableValues: string | number;
  slope: number | `${number}`;
  intercept: number | `${number}`;
  amplitude: number | `${number}`;
  exponent: number | `${number}`;
  offset: number | `${number}`;
}

interface SvgFeFuncB extends SvgShared {
  type: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma';
  tableValues: string | number;
  slope: number | `${number}`;
  intercept: number | `${number}`;
  amplitude: number | `${number}`;
  exponent: number | `${number}`;
  offset: number | `${number}`;
}

interface SvgFeFuncG extends SvgShared {
  type: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma';
  tableValues: string | number;
  slope: number | `${number}`;
  intercept: number | `${number}`;
  amplitude: number | `${number}`;
  exponent: number | `${number}`;
  offset: number | `${number}`;
}

interface SvgFeFuncR extends SvgShared {
  type: 'identity' | 'table' | 'discrete' | 'linear' | 'gamma';
  tableValues: string | number;
  slope: number | `${number}`;
  intercept: number | `${number}`;
  amplitude: number | `${number}`;
  exponent: number | `${number}`;
  offset: number | `${number}`;
}

interface SvgFeGaussianBlur extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  edgeMode: 'duplicate' | 'wrap' | 'none';
  stdDeviation: string | number;
}

interface SvgFeImage extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  crossorigin: 'anonymous' | 'use-credentials';
  externalResourcesRequired: 'true' | 'false' | boolean;
  href: string;
  preserveAspectRatio: string | number;
}

interface SvgFeMerge extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
}

interface SvgFeMergeNode extends SvgShared {
  in: string | number;
}

interface SvgFeMorphology extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  operator: 'erode' | 'dilate';
  radius: string | number;
}

interface SvgFeOffset extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  dx: number | `${number}`;
  dy: number | `${number}`;
}

interface SvgFePointLight extends SvgShared {
  x: number | `${number}`;
  y: number | `${number}`;
  z: number | `${number}`;
}

interface SvgFeSpecularLighting extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
  kernelUnitLength: string | number;
  specularConstant: number | `${number}`;
  specularExponent: number | `${number}`;
  surfaceScale: number | `${number}`;
}

interface SvgFeSpotLight extends SvgShared {
  limitingConeAngle: number | `${number}`;
  pointsAtX: number | `${number}`;
  pointsAtY: number | `${number}`;
  pointsAtZ: number | `${number}`;
  specularExponent: number | `${number}`;
  x: number | `${number}`;
  y: number | `${number}`;
  z: number | `${number}`;
}

interface SvgFeTile extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  in: string | number;
}

interface SvgFeTurbulence extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  result: string | number;
  baseFrequency: string | number;
  numOctaves: number | `${number}`;
  seed: number | `${number}`;
  stitchTiles: 'noStitch' | 'stitch';
  type: 'fractalNoise' | 'turbulence';
}

interface SvgFilter extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  externalResourcesRequired: 'true' | 'false' | boolean;
  filterUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  primitiveUnits: 'userSpaceOnUse' | 'objectBoundingBox';
}

interface SvgForeignObject extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
}

interface SvgG extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
}

interface SvgImage extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  decoding: string | number | boolean;
  href: string;
  preserveAspectRatio: string | number;
}

interface SvgLine extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  pathLength: number | `${number}`;
  x1: string | number;
  x2: string | number;
  y1: string | number;
  y2: string | number;
}

interface SvgLinearGradient extends SvgShared {
  gradientTransform: string | number;
  gradientUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  href: string;
  spreadMethod: 'pad' | 'reflect' | 'repeat';
  x1: string | number;
  x2: string | number;
  y1: string | number;
  y2: string | number;
}

interface SvgMarker extends SvgShared {
  markerHeight: string | number;
  markerUnits: 'userSpaceOnUse' | 'strokeWidth';
  markerWidth: string | number;
  orient: string | number;
  preserveAspectRatio: string | number;
  refX: string | number;
  refY: string | number;
  viewBox: string | number;
}

interface SvgMask extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  maskContentUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  maskUnits: 'userSpaceOnUse' | 'objectBoundingBox';
}

interface SvgMpath extends SvgShared {
  href: string;
}

interface SvgPath extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  d: string | number;
  pathLength: number | `${number}`;
}

interface SvgPattern extends SvgShared {
  height: string | number | boolean;
  href: string;
  patternContentUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  patternTransform: string | number;
  patternUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  preserveAspectRatio: string | number;
  viewBox: string | number;
  width: string | number | boolean;
  x: string | number | boolean;
  y: string | number | boolean;
}

interface SvgPolygon extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  pathLength: number | `${number}`;
  points: string | number;
}

interface SvgPolyline extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  pathLength: number | `${number}`;
  points: string | number;
}

interface SvgRadialGradient extends SvgShared {
  cx: string | number;
  cy: string | number;
  fr: string | number;
  fx: string | number;
  fy: string | number;
  gradientTransform: string | number;
  gradientUnits: 'userSpaceOnUse' | 'objectBoundingBox';
  href: string;
  r: string | number;
  spreadMethod: 'pad' | 'reflect' | 'repeat';
}

interface SvgRect extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  rx: string | number;
  ry: string | number;
  pathLength: number | `${number}`;
}

interface SvgScript extends SvgShared {
  crossorigin: 'anonymous' | 'use-credentials' | boolean;
  href: string;
  type: string;
}

interface SvgSet extends Omit<SvgShared, 'fill'> {
  attributeName: string | number;
  href: string;
  begin: string | number;
  dur: string | number;
  end: string | number;
  min: string | number;
  max: string | number;
  restart: 'always' | 'whenNotActive' | 'never';
  repeatCount: number | `${number}` | 'indefinite';
  repeatDur: string | number;
  fill: 'freeze' | 'remove';
  requiredExtensions: string;
  systemLanguage: string;
  to: string | number;
}

interface SvgStop extends Omit<SvgShared, 'stopColor'> {
  stopColor: string | number;
  offset: number | string;
}

interface SvgStyle extends SvgShared {
  media: string | number;
  title: string | number;
  type: string;
}

interface SvgSvg extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  preserveAspectRatio: string | number;
  viewBox: string | number;
}

interface SvgSwitch extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
}

interface SvgSymbol extends SvgShared {
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  preserveAspectRatio: string | number;
  refX: string | number;
  refY: string | number;
  viewBox: string | number;
}

interface SvgText extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  dx: string | number;
  dy: string | number;
  lengthAdjust: 'spacing' | 'spacingAndGlyphs';
  rotate: string | number;
  textLength: string | number;
  x: string | number;
  y: string | number;
}

interface SvgTextPath extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  href: string;
  lengthAdjust: 'spacing' | 'spacingAndGlyphs';
  method: 'align' | 'stretch';
  path: string | number;
  side: 'left' | 'right';
  spacing: 'auto' | 'exact';
  startOffset: string | number;
  textLength: string | number;
}

interface SvgTspan extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  dx: string | number;
  dy: string | number;
  lengthAdjust: 'spacing' | 'spacingAndGlyphs';
  rotate: string | number;
  textLength: string | number;
  x: string | number;
  y: string | number;
}

interface SvgUse extends SvgShared {
  requiredExtensions: string;
  systemLanguage: string;
  x: string | number;
  y: string | number;
  width: string | number;
  height: string | number;
  href: string;
}

interface SvgView extends SvgShared {
  preserveAspectRatio: string | number;
  viewBox: string | number;
}

export interface SvgATag { element: SvgElementOf<'a'>; attributes: SvgA; void: false }
export interface SvgAnimateTag { element: SvgElementOf<'animate'>; attributes: SvgAnimate; void: false }
export interface SvgAnimateMotionTag { element: SvgElementOf<'animateMotion'>; attributes: SvgAnimateMotion; void: false }
export interface SvgAnimateTransformTag { element: SvgElementOf<'animateTransform'>; attributes: SvgAnimateTransform; void: false }
export interface SvgCircleTag { element: SvgElementOf<'circle'>; attributes: SvgCircle; void: false }
export interface SvgClipPathTag { element: SvgElementOf<'clipPath'>; attributes: SvgClipPath; void: false }
export interface SvgDefsTag { element: SvgElementOf<'defs'>; attributes: SvgShared; void: false }
export interface SvgDescTag { element: SvgElementOf<'desc'>; attributes: SvgShared; void: false }
export interface SvgEllipseTag { element: SvgElementOf<'ellipse'>; attributes: SvgEllipse; void: false }
export interface SvgFeBlendTag { element: SvgElementOf<'feBlend'>; attributes: SvgFeBlend; void: false }
export interface SvgFeColorMatrixTag { element: SvgElementOf<'feColorMatrix'>; attributes: SvgFeColorMatrix; void: false }
export interface SvgFeComponentTransferTag { element: SvgElementOf<'feComponentTransfer'>; attributes: SvgFeComponentTransfer; void: false }
export interface SvgFeCompositeTag { element: SvgElementOf<'feComposite'>; attributes: SvgFeComposite; void: false }
export interface SvgFeConvolveMatrixTag { element: SvgElementOf<'feConvolveMatrix'>; attributes: SvgFeConvolveMatrix; void: false }
export interface SvgFeDiffuseLightingTag { element: SvgElementOf<'feDiffuseLighting'>; attributes: SvgFeDiffuseLighting; void: false }
export interface SvgFeDisplacementMapTag { element: SvgElementOf<'feDisplacementMap'>; attributes: SvgFeDisplacementMap; void: false }
export interface SvgFeDistantLightTag { element: SvgElementOf<'feDistantLight'>; attributes: SvgFeDistantLight; void: false }
export interface SvgFeDropShadowTag { element: SvgElementOf<'feDropShadow'>; attributes: SvgFeDropShadow; void: false }
export interface SvgFeFloodTag { element: SvgElementOf<'feFlood'>; attributes: SvgFeFlood; void: false }
export interface SvgFeFuncATag { element: SvgElementOf<'feFuncA'>; attributes: SvgFeFuncA; void: false }
export interface SvgFeFuncBTag { element: SvgElementOf<'feFuncB'>; attributes: SvgFeFuncB; void: false }
export interface SvgFeFuncGTag { element: SvgElementOf<'feFuncG'>; attributes: SvgFeFuncG; void: false }
export interface SvgFeFuncRTag { element: SvgElementOf<'feFuncR'>; attributes: SvgFeFuncR; void: false }
export interface SvgFeGaussianBlurTag { element: SvgElementOf<'feGaussianBlur'>; attributes: SvgFeGaussianBlur; void: false }
export interface SvgFeImageTag { element: SvgElementOf<'feImage'>; attributes: SvgFeImage; void: false }
export interface SvgFeMergeTag { element: SvgElementOf<'feMerge'>; attributes: SvgFeMerge; void: false }
export interface SvgFeMergeNodeTag { element: SvgElementOf<'feMergeNode'>; attributes: SvgFeMergeNode; void: false }
export interface SvgFeMorphologyTag { element: SvgElementOf<'feMorphology'>; attributes: SvgFeMorphology; void: false }
export interface SvgFeOffsetTag { element: SvgElementOf<'feOffset'>; attributes: SvgFeOffset; void: false }
export interface SvgFePointLightTag { element: SvgElementOf<'fePointLight'>; attributes: SvgFePointLight; void: false }
export interface SvgFeSpecularLightingTag { element: SvgElementOf<'feSpecularLighting'>; attributes: SvgFeSpecularLighting; void: false }
export interface SvgFeSpotLightTag { element: SvgElementOf<'feSpotLight'>; attributes: SvgFeSpotLight; void: false }
export interface SvgFeTileTag { element: SvgElementOf<'feTile'>; attributes: SvgFeTile; void: false }
export interface SvgFeTurbulenceTag { element: SvgElementOf<'feTurbulence'>; attributes: SvgFeTurbulence; void: false }
export interface SvgFilterTag { element: SvgElementOf<'filter'>; attributes: SvgFilter; void: false }
export interface SvgForeignObjectTag { element: SvgElementOf<'foreignObject'>; attributes: SvgForeignObject; void: false }
export interface SvgGTag { element: SvgElementOf<'g'>; attributes: SvgG; void: false }
export interface SvgImageTag { element: SvgElementOf<'image'>; attributes: SvgImage; void: false }
export interface SvgLineTag { element: SvgElementOf<'line'>; attributes: SvgLine; void: false }
export interface SvgLinearGradientTag { element: SvgElementOf<'linearGradient'>; attributes: SvgLinearGradient; void: false }
export interface SvgMarkerTag { element: SvgElementOf<'marker'>; attributes: SvgMarker; void: false }
export interface SvgMaskTag { element: SvgElementOf<'mask'>; attributes: SvgMask; void: false }
export interface SvgMetadataTag { element: SvgElementOf<'metadata'>; attributes: SvgShared; void: false }
export interface SvgMpathTag { element: SvgElementOf<'mpath'>; attributes: SvgMpath; void: false }
export interface SvgPathTag { element: SvgElementOf<'path'>; attributes: SvgPath; void: false }
export interface SvgPatternTag { element: SvgElementOf<'pattern'>; attributes: SvgPattern; void: false }
export interface SvgPolygonTag { element: SvgElementOf<'polygon'>; attributes: SvgPolygon; void: false }
export interface SvgPolylineTag { element: SvgElementOf<'polyline'>; attributes: SvgPolyline; void: false }
export interface SvgRadialGradientTag { element: SvgElementOf<'radialGradient'>; attributes: SvgRadialGradient; void: false }
export interface SvgRectTag { element: SvgElementOf<'rect'>; attributes: SvgRect; void: false }
export interface SvgScriptTag { element: SvgElementOf<'script'>; attributes: SvgScript; void: false }
export interface SvgSetTag { element: SvgElementOf<'set'>; attributes: SvgSet; void: false }
export interface SvgStopTag { element: SvgElementOf<'stop'>; attributes: SvgStop; void: false }
export interface SvgStyleTag { element: SvgElementOf<'style'>; attributes: SvgStyle; void: false }
export interface SvgSvgTag { element: SvgElementOf<'svg'>; attributes: SvgSvg; void: false }
export interface SvgSwitchTag { element: SvgElementOf<'switch'>; attributes: SvgSwitch; void: false }
export interface SvgSymbolTag { element: SvgElementOf<'symbol'>; attributes: SvgSymbol; void: false }
export interface SvgTextTag { element: SvgElementOf<'text'>; attributes: SvgText; void: false }
export interface SvgTextPathTag { element: SvgElementOf<'textPath'>; attributes: SvgTextPath; void: false }
export interface SvgTitleTag { element: SvgElementOf<'title'>; attributes: SvgShared; void: false }
export interface SvgTspanTag { element: SvgElementOf<'tspan'>; attributes: SvgTspan; void: false }
export interface SvgUseTag { element: SvgElementOf<'use'>; attributes: SvgUse; void: false }
export interface SvgViewTag { element: SvgElementOf<'view'>; attributes: SvgView; void: false }

/** Every SVG tag, with its DOM type and its attributes. */
export interface SvgTags {
  a: SvgATag;
  animate: SvgAnimateTag;
  animateMotion: SvgAnimateMotionTag;
  animateTransform: SvgAnimateTransformTag;
  circle: SvgCircleTag;
  clipPath: SvgClipPathTag;
  defs: SvgDefsTag;
  desc: SvgDescTag;
  ellipse: SvgEllipseTag;
  feBlend: SvgFeBlendTag;
  feColorMatrix: SvgFeColorMatrixTag;
  feComponentTransfer: SvgFeComponentTransferTag;
  feComposite: SvgFeCompositeTag;
  feConvolveMatrix: SvgFeConvolveMatrixTag;
  feDiffuseLighting: SvgFeDiffuseLightingTag;
  feDisplacementMap: SvgFeDisplacementMapTag;
  feDistantLight: SvgFeDistantLightTag;
  feDropShadow: SvgFeDropShadowTag;
  feFlood: SvgFeFloodTag;
  feFuncA: SvgFeFuncATag;
  feFuncB: SvgFeFuncBTag;
  feFuncG: SvgFeFuncGTag;
  feFuncR: SvgFeFuncRTag;
  feGaussianBlur: SvgFeGaussianBlurTag;
  feImage: SvgFeImageTag;
  feMerge: SvgFeMergeTag;
  feMergeNode: SvgFeMergeNodeTag;
  feMorphology: SvgFeMorphologyTag;
  feOffset: SvgFeOffsetTag;
  fePointLight: SvgFePointLightTag;
  feSpecularLighting: SvgFeSpecularLightingTag;
  feSpotLight: SvgFeSpotLightTag;
  feTile: SvgFeTileTag;
  feTurbulence: SvgFeTurbulenceTag;
  filter: SvgFilterTag;
  foreignObject: SvgForeignObjectTag;
  g: SvgGTag;
  image: SvgImageTag;
  line: SvgLineTag;
  linearGradient: SvgLinearGradientTag;
  marker: SvgMarkerTag;
  mask: SvgMaskTag;
  metadata: SvgMetadataTag;
  mpath: SvgMpathTag;
  path: SvgPathTag;
  pattern: SvgPatternTag;
  polygon: SvgPolygonTag;
  polyline: SvgPolylineTag;
  radialGradient: SvgRadialGradientTag;
  rect: SvgRectTag;
  script: SvgScriptTag;
  set: SvgSetTag;
  stop: SvgStopTag;
  style: SvgStyleTag;
  svg: SvgSvgTag;
  switch: SvgSwitchTag;
  symbol: SvgSymbolTag;
  text: SvgTextTag;
  textPath: SvgTextPathTag;
  title: SvgTitleTag;
  tspan: SvgTspanTag;
  use: SvgUseTag;
  view: SvgViewTag;
}
