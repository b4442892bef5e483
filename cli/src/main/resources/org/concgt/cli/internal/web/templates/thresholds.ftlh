${section?no_esc}
