/* A game whose plug-ins are switched on with -D. It exits with 1 if two of them claim one key. */
static int claims[128];

#ifdef KEYS
static void claim(char key) { claims[(int) key]++; }
#endif
#ifdef MAPS
static void open_map_with(char key) { claim(key); }
#endif

int main(void) {
#ifdef CHAT
  claim('t');
#endif
#ifdef MINIMAP
  open_map_with('m');
#endif
#ifdef ATLAS
  open_map_with('a');
#endif
#ifdef MUSIC
  claim('m');
#endif
#ifdef ZOOM
  claim('z');
#endif
  for (int key = 0; key < 128; key++) {
    if (claims[key] > 1) {
      return 1;
    }
  }
  return 0;
}
