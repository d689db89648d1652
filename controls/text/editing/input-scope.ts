import { enumeration, instanceOf, type ValueOf } from '../../../core/properties/basic-types.ts';
import { DependencyObject } from '../../../core/properties/dependency-object.ts';
import type { Init } from '../../../core/properties/init.ts';
import { collectionProperty, type OwnedCollection } from '../../../core/properties/owned-collection.ts';
import { property } from '../../../core/properties/property.ts';

// prettier-ignore
const nameValue = enumeration('InputScopeNameValue', [
  'Default', 'Url', 'EmailSmtpAddress', 'EmailNameOrAddress', 'PersonalFullName', 'NameOrPhoneNumber', 'Text', 'Chat',
  'ChatWithoutEmoji', 'Search', 'SearchIncremental', 'Maps', 'Formula', 'FormulaNumber', 'Private', 'Password',
  'NumericPassword', 'NumericPin', 'AlphanumericPin', 'Digits', 'Number', 'NumberFullWidth', 'CurrencyAmount',
  'CurrencyAmountAndSymbol', 'DateMonthNumber', 'DateDayNumber', 'DateYear', 'TimeHour', 'TimeMinutesOrSeconds',
  'TelephoneNumber', 'TelephoneCountryCode', 'TelephoneAreaCode', 'TelephoneLocalNumber', 'AlphanumericHalfWidth',
  'AlphanumericFullWidth', 'ChineseHalfWidth', 'ChineseFullWidth', 'NativeScript', 'Hiragana', 'KatakanaHalfWidth',
  'KatakanaFullWidth', 'Hanja', 'HangulHalfWidth', 'HangulFullWidth',
]);
export type InputScopeNameValue = ValueOf<typeof nameValue>;

export class InputScopeName extends DependencyObject {
  static readonly nameValueProperty = property(this, 'nameValue', nameValue);
  static override readonly contentProperty = this.nameValueProperty;

  declare nameValue: InputScopeNameValue;

  constructor(init?: Init<InputScopeName>) {
    super();
    this.initialize(init);
  }
}

/** The kind of text that a field expects. It chooses the soft keyboard and guides autofill, and refuses nothing. */
export class InputScope extends DependencyObject {
  static readonly namesProperty = collectionProperty(
    this,
    'names',
    instanceOf('InputScopeName', () => InputScopeName),
  );
  static override readonly contentProperty = this.namesProperty;

  /** The first one counts. */
  declare readonly names: OwnedCollection<InputScopeName>;

  constructor(init?: Init<InputScope>) {
    super();
    this.initialize(init);
  }
}

/** A name such as `Number` stands for the scope that has it. */
export const inputScopeType = instanceOf(
  'InputScope',
  () => InputScope,
  (value) => new InputScope({ names: [new InputScopeName({ nameValue: nameValue.convert(value) })] }),
);

/** Whether a scope is for numbers, sums or telephone numbers. */
export function isNumericScope(name: string): boolean {
  return /^(Number|Digits|Formula|Currency|Telephone)/.test(name);
}
