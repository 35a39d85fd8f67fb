/** Fails a test that reports an error. What an entity throws as its places change is only reported. */
export function forbidReports() {
  let reported;
  beforeEach(() => {
    reported = [];
    jest.spyOn(console, "error").mockImplementation((error) => reported.push(error));
  });
  afterEach(() => expect(reported).toEqual([]));
}
