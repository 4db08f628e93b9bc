// {{licence}}

// The arguments of each kind of callback that is running. A clone's callback may lead back to that of its original.
const running = {};

// Wraps one of a material's callbacks for good. Another patch may assign its own before or after us, with or without
// calling the one that it found. Ours then runs once, around all of those.
// ours: is given a function that runs the others, and the callback's arguments. Returns what gives the latest of the others.
export function wrap(material, name, ours) {
  let latest;
  let wrapper;
  const take = (theirs) => {
    latest = theirs;
    wrapper = (...given) => {
      const others = () => theirs.apply(material, given);
      const outer = running[name];
      if (outer && given.every((each, i) => each === outer[i])) return others();
      running[name] = given;
      try {
        return ours(others, ...given);
      } finally {
        running[name] = outer;
      }
    };
  };
  take(material[name]);
  Object.defineProperty(material, name, { configurable: true, get: () => wrapper, set: take });
  return () => latest;
}

// Has a material's clones get the parallax too, with options of their own.
export function followClones(material, addParallax, hooks = {}) {
  material.clone = () => {
    const clone = new material.constructor().copy(material);
    return addParallax(Object.assign(clone, ...Object.entries(hooks).map(([name, latest]) => ({ [name]: latest() }))), { ...material.parallax });
  };
}
