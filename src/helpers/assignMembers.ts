/** A shortcut for `appendMembers`, for data members whose keys are known to be new to the object. */
export function assignMembers(object: object, part: object): void {
  Object.assign(object, part);
}
