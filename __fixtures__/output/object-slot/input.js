export const point = { x, y, lazy length: Math.hypot(x, y) };
