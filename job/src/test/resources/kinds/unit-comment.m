% Schroeder, in radians
x = [-3.038 -1.867 -1.283 2.749 -0.599 -1.973];
