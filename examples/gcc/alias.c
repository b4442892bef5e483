/* Breaks C's aliasing rule, so it exits with 1 where the compiler relies on that rule. */
__attribute__((noinline)) int overwrite(int *number, float *fraction) {
  *number = 1;
  *fraction = 0;
  return *number;
}

int main(void) {
  static int cell;
  void *volatile address = &cell;
  return overwrite(address, address);
}
