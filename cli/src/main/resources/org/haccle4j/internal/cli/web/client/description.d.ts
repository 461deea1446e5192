// What `haccle4j web` says of a round. Every name in it is a user's text.

export interface Round {
  readonly version: 1;
  readonly name: string;
  /** The entry point, such as `Total.of`, and its hash in hex. */
  readonly program: { readonly name: string; readonly id: string };
  /** In the spec's order. */
  readonly servers: readonly Server[];
  /** How many of the servers must collude to read an input. */
  readonly colluders: number;
  readonly leastSubmissions: number;
  /** Whether a single member of a group may be all who count. */
  readonly canCloseOnOne: boolean;
  /** Who can get a result, in words: `City council as council, each firm that counts`. */
  readonly audience: string;
  /** Each parameter with a public part, which `text` gives as JSON. */
  readonly publicInputs: readonly { readonly name: string; readonly text: string }[];
  readonly roles: readonly Role[];
  readonly binding: Binding;
}

export interface Server {
  readonly name: string;
  /** Ends in a slash. */
  readonly url: string;
  /** As in the peers file: X.509 in Base64. */
  readonly key: string;
  readonly sealingKey: string;
}

/** What a submission is bound to. Hashes are in hex. */
export interface Binding {
  readonly publicInputs: string;
  readonly receivers: readonly {
    readonly role: string;
    readonly name: string;
    readonly entry: string;
  }[];
  readonly groups: readonly string[];
}

export interface Role {
  readonly name: string;
  readonly isGroup: boolean;
  /**
   * The parameters of which it supplies a secret part, cut down to that part. Of an `each` array
   * that is the member's own element. With none, the role submits `{}` to enrol for its result.
   */
  readonly supplies: readonly Field[];
  /** A submission's open lengths: a public input's, or null where a `slot` of an input says. */
  readonly lengths: readonly (number | null)[];
  /** Its part of the result, or null for none. */
  readonly receives: Type | null;
  /** Members such as `firm0`, whom the result names and who receive more than the others. */
  readonly singledOut: readonly { readonly party: string; readonly receives: Type }[];
}

export interface Field {
  readonly name: string;
  readonly type: Type;
}

/** Only in an input. With neither `length` nor `maxLength`, the length is open and public. */
export interface Extent {
  /** Exactly so many, by `@Length`, the spec or a public input. */
  readonly length?: number;
  /** At most so many, by `@MaxLength`. */
  readonly maxLength?: number;
  /** An open length's place in `Role.lengths`. All values at this place must be equally long. */
  readonly slot?: number;
}

/** `bits` and `signed` are those of `@IntWidth`, or else of the Java type. */
export interface Width {
  readonly bits: number;
  readonly signed: boolean;
}

export interface IntegerType extends Width {
  readonly kind: "byte" | "short" | "int" | "long";
}

/** A result has no width. */
export interface BigIntegerType extends Partial<Width> {
  readonly kind: "bigInteger";
}

/** A result has neither: each value has its own scale. */
export interface DecimalType {
  readonly kind: "decimal";
  readonly precision?: number;
  readonly scale?: number;
}

/** The width is that of a UTF-16 unit: 16 bits, or 7 with `ascii`. */
export interface CharType extends Width {
  readonly kind: "char";
  readonly ascii: boolean;
}

/** Its length counts UTF-16 units. */
export interface StringType extends Width, Extent {
  readonly kind: "string";
  readonly ascii: boolean;
}

export interface EnumType {
  readonly kind: "enum";
  readonly name: string;
  readonly constants: readonly string[];
}

export interface Keyed {
  /** Of an input's set or map: its keys hold Java arrays, which are never equal to each other. */
  readonly mayRepeat?: true;
}

/** `array` is also a List, and a Set or a Map of which the role holds only a part. */
export interface ListType extends Extent, Keyed {
  readonly kind: "array" | "set";
  readonly element: Type;
}

export interface MapType extends Extent, Keyed {
  readonly kind: "map";
  readonly key: Type;
  readonly value: Type;
}

/** It has only the components that the role holds. A `Map.Entry` has `key` and `value`. */
export interface RecordType {
  readonly kind: "record";
  readonly name: string;
  readonly fields: readonly Field[];
}

/** Also OptionalInt, OptionalLong and OptionalDouble. */
export interface OptionalType {
  readonly kind: "optional";
  readonly element: Type;
}

export interface PlainType {
  readonly kind: "boolean" | "float" | "double" | "uuid" | "date" | "instant" | "duration";
}

export type Type = (
  | PlainType
  | IntegerType
  | BigIntegerType
  | DecimalType
  | CharType
  | StringType
  | EnumType
  | ListType
  | MapType
  | RecordType
  | OptionalType
) & {
  /** In a result: the member's own element of an `each` array, or undefined if it has none. */
  readonly own?: true;
};

/**
 * A value of a {@link Type}, by its kind:
 *
 * - `boolean`: a boolean. `byte`, `short`, `int`: a number. `long`, `bigInteger`: a bigint.
 * - `double`: a number. `float`: a number that `Math.fround` leaves as it is.
 * - `char`, `string`: a string. `enum`: the constant's name.
 * - `decimal`: a string such as `"-12.50"` or `"12E+3"`. An input may have any scale that loses no
 *   digit; a result has Java's.
 * - `uuid`, `date`, `instant`, `duration`: the string that Java's `toString` gives, such as
 *   `"2027-01-31"`, `"2027-01-31T08:00:00.500Z"` and `"PT1H30M"`.
 * - `array`, `set`: an array, in order. `map`: an array of `[key, value]`, in order.
 * - `record`: an object with an own property for each field. Make it with `Object.fromEntries`,
 *   since a field may be named `__proto__`.
 * - `optional`: null, or the value. If that is an optional too, it is wrapped: `{ value }`.
 */
export type Value =
  | boolean
  | number
  | bigint
  | string
  | null
  | undefined
  | readonly Value[]
  | { readonly [name: string]: Value };

/** A value for each of `Role.supplies`, as in a record. */
export type Inputs = { readonly [name: string]: Value };
