/** Bad usage or input. The command line prints the message on one line and exits with status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
