"""Build, install and measure the firmware. Run each as `python -m tools.NAME`."""
