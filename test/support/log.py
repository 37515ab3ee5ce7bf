from yure.core.monitor import Monitor


class Log:
    """Collects what a `core` call reports."""

    def __init__(self):
        self.infos = self.warnings = ""
        self.monitor = Monitor(on_info=self._info, on_warning=self._warn)

    def _info(self, message):
        self.infos += f"{message}\n"

    def _warn(self, message):
        self.warnings += f"{message}\n"
