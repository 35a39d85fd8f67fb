/** The events of successful writes. The values keep Data Provider's spelling. */
export const eventNames = {
  CREATE_SUCCESS: "createSucess",
  UPDATE_SUCCESS: "updateSucess",
  DELETE_SUCCESS: "deleteSucess",
} as const;

/** The name that is emitted for an event, so that both spellings reach the same listeners. */
export function emittedName(name: string): string {
  const isRespelt = /^(?:child-)?(?:create|update|delete)Success$/.test(name);
  return isRespelt ? name.replace("Success", "Sucess") : name;
}
