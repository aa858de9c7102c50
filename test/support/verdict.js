const { assertEq, assertNe } = require("derive-fmt");

function passes(assertion, left, right) {
  try {
    assertion(left, right);
    return true;
  } catch (error) {
    if (error.name !== "AssertionError") throw error;
    return false;
  }
}

/** What the two assertions say together: "equal", "unequal", or "doubt" where both fail. */
function verdict(left, right) {
  const [isEqual, isUnequal] = [passes(assertEq, left, right), passes(assertNe, left, right)];
  return isEqual && isUnequal ? "both" : isEqual ? "equal" : isUnequal ? "unequal" : "doubt";
}

module.exports = { verdict };
