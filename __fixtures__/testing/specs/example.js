const signedIn = [];
const createUser = (role) => ({ role });
const signIn = (user) => void signedIn.push(user.role);

const $ = given({ role: "user", lazy user: createUser(this.role), lazy tags: ["a"] });
beforeEach(() => signIn($.user));

describe("as an admin", () => {
  const $$ = given($, { role: "admin", lazy tags: [...super.tags, "b"] });
  test("is an admin", () => expect($$.user.role).toBe("admin"));
  test("was signed in as one", () => expect([signedIn, $$.tags]).toEqual([["admin", "admin"], ["a", "b"]]));
});
