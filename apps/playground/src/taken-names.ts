/** The names that the playground's name check refuses. */
export const takenNames = ['admin', 'root', 'taken', 'fieldwise'];
