sound:
  voiceGone: Its files are no longer on this device. Get the voice again.
  outOfMemory: The device has too little free memory for it.
  failed: 'It could not be run ({reason}).'
