/** .NET's `DayOfWeek`, whose numbers are those of `Date#getUTCDay`. */
export enum DayOfWeek {
  Sunday,
  Monday,
  Tuesday,
  Wednesday,
  Thursday,
  Friday,
  Saturday,
}
