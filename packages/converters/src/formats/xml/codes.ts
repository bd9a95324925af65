export type XmlErrorCode =
  /** The document is not well-formed. */
  | 'BAD_XML'
  /** The document uses an entity whose content is in another file. */
  | 'EXTERNAL_ENTITY'
  /** The document uses an entity that holds tags, comments or other markup. */
  | 'ENTITY_MARKUP'
  /** The data to write does not make exactly one root element. */
  | 'BAD_ROOT'
  /** A key to write is no XML name. */
  | 'BAD_NAME'
  /** A value to write has a character that XML cannot hold. */
  | 'BAD_CHARACTER';

export type XmlWarningCode =
  /** An element has both text and children, and the text's place among them is lost. */
  | 'MIXED_CONTENT'
  /** A tag repeats with other tags in between, and their order is lost. */
  | 'INTERLEAVED_TAGS'
  /** The DOCTYPE gives a missing attribute a default, which was not filled in. */
  | 'ATTRIBUTE_DEFAULT'
  /** The DOCTYPE gives an attribute a type that would collapse its spaces, which were kept. */
  | 'ATTRIBUTE_TYPE'
  /** No element is at the `records` path. */
  | 'RECORDS_NOT_FOUND'
  /** A key that is no XML name was written under another name. */
  | 'KEY_RENAMED'
  /** An empty list was left out. */
  | 'EMPTY_LIST';
