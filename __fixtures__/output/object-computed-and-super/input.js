const child = { __proto__: base, lazy [key]: 1, lazy tags: [...super.tags, "b"], ...rest };
