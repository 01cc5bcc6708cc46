const SECRET_NAME =
  /pass(word|wd|phrase|code)|^(pass|pwd|pin)$|secret|token|auth(?!or(?!iz))|cookie|session|credential|(api|access|private).?key/i;

/** Whether the name of a field suggests that it holds a secret. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(name);
}

/** A text in which each URL has lost its user and password, and the value of each parameter that may be a secret. */
export function withoutCredentials(text: string): string {
  return text
    .replace(/(?<=:\/\/)[^\s/?#]*@/g, '')
    .replace(/([?&])([^\s=&#?]+)=[^\s&#"]+/g, (whole, mark: string, name: string) =>
      isSecretName(name) || /^(key|sig)$|signature/i.test(name) ? `${mark}${name}=…` : whole,
    );
}
