import "./library-marks";
