constant ROM : rom_t := (x"C568", x"1388", x"1388", x"3A98", x"EC78", x"1388", x"EC78", x"EC78", x"3A98", x"3A98", x"C568", x"1388", x"C568", x"1388", x"3A98", x"EC78", x"C568", x"3A98");
