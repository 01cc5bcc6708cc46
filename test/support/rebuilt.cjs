// Three built-in matchers, written again with `check`. It takes the library, so that it can be either build.
exports.rebuiltWith = (h) => {
  const like = (original, decide) =>
    h.defineMatcher(h.anything(), (description) => description.appendDescriptionOf(original), decide);

  class HasProperties extends h.TypeSafeDiagnosingMatcher {
    constructor(pattern) {
      super(h.anything());
      this.pattern = pattern;
    }
    matchesSafely(_item, check) {
      return check.properties(this.pattern);
    }
    describeTo(description) {
      description.appendDescriptionOf(h.hasProperties(this.pattern));
    }
  }

  return {
    hasProperty: (...args) => like(h.hasProperty(...args), (_item, check) => check.property(...args)),
    hasProperties: (pattern) => new HasProperties(pattern),
    having: (name, project, expected) =>
      like(h.having(name, project, expected), (item, check) => check.feature(name, project(item), expected)),
  };
};
