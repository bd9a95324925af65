const NUMBER_FORMATS = [
  'yyyy\\-mm\\-dd',
  'yyyy\\-mm\\-dd\\ hh:mm:ss',
  'yyyy\\-mm\\-dd\\ hh:mm:ss.000',
  'hh:mm:ss',
  '[h]:mm:ss',
  '[h]:mm:ss.000',
  '&quot;TRUE&quot;;&quot;TRUE&quot;;&quot;FALSE&quot;',
];
/** Ids below this are built in. */
const FIRST_FORMAT_ID = 164;

const style = (attributes: string, content = ''): string => `<xf ${attributes} xfId="0">${content}</xf>`;
const plain = (formatId: number): string => `numFmtId="${formatId}" fontId="0" fillId="0" borderId="0"`;
const formatted = (id: number): string => style(`${plain(id)} applyNumberFormat="1"`);

const HEADER =
  'numFmtId="0" fontId="1" fillId="2" borderId="1" applyFont="1" applyFill="1" applyBorder="1" quotePrefix="1"';

const STYLES = {
  plain: style(plain(0)),
  header: style(HEADER),
  /** Above numbers, which stand to the right. The indent leaves room for the filter's button. */
  rightHeader: style(`${HEADER} applyAlignment="1"`, '<alignment horizontal="right" indent="2"/>'),
  /** For text that would become a formula when someone edits its cell. */
  quoted: style(`${plain(0)} quotePrefix="1"`),
  wrapped: style(`${plain(0)} quotePrefix="1" applyAlignment="1"`, '<alignment wrapText="1"/>'),
  /** For integers that Excel would show with an exponent. */
  integer: formatted(1),
  date: formatted(FIRST_FORMAT_ID),
  seconds: formatted(FIRST_FORMAT_ID + 1),
  milliseconds: formatted(FIRST_FORMAT_ID + 2),
  time: formatted(FIRST_FORMAT_ID + 3),
  duration: formatted(FIRST_FORMAT_ID + 4),
  exactDuration: formatted(FIRST_FORMAT_ID + 5),
  /** Without it, LibreOffice may show 1 and 0. */
  boolean: formatted(FIRST_FORMAT_ID + 6),
};

export type StyleName = keyof typeof STYLES;

/** What a cell's tag has for each style. */
export const STYLE = Object.fromEntries(
  Object.keys(STYLES).map((name, at) => [name, at === 0 ? '' : ` s="${at}"`]),
) as Record<StyleName, string>;

const list = (name: string, items: readonly string[]): string =>
  `<${name} count="${items.length}">${items.join('')}</${name}>`;
const FONT = '<sz val="11"/><name val="Calibri"/><family val="2"/>';

/** The content of the styles part. */
export const STYLES_XML = [
  list(
    'numFmts',
    NUMBER_FORMATS.map((code, at) => `<numFmt numFmtId="${FIRST_FORMAT_ID + at}" formatCode="${code}"/>`),
  ),
  list('fonts', [`<font>${FONT}</font>`, `<font><b/>${FONT}</font>`]),
  // Excel takes the first two fills for these, whatever they are.
  list('fills', [
    '<fill><patternFill patternType="none"/></fill>',
    '<fill><patternFill patternType="gray125"/></fill>',
    '<fill><patternFill patternType="solid"><fgColor rgb="FFEDEFF2"/></patternFill></fill>',
  ]),
  list('borders', [
    '<border><left/><right/><top/><bottom/><diagonal/></border>',
    '<border><left/><right/><top/><bottom style="thin"><color rgb="FF9AA0A6"/></bottom><diagonal/></border>',
  ]),
  list('cellStyleXfs', [`<xf ${plain(0)}/>`]),
  list('cellXfs', Object.values(STYLES)),
  list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
].join('');
