N = 64;
activeIdx = [-7 -6 -4 -1 3 8];
pilotValues = [-1 -1 -1 1 1 1];
