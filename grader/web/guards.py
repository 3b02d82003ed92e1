"""What every request passes through: limits on size and rate, and the browser's own defences."""

import threading
import time
from collections import OrderedDict
from urllib.parse import urlsplit

from fastapi import Request
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from grader.content.text import say
from grader.reading.limits import MB
from grader.web.refusal import Refusal

MAX_BODY = 1 * MB
MAX_VISITORS = 50_000

HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",  # A student's address is their password.
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
    "Cache-Control": "no-store",
}


class WithHeaders:
    """Middleware that gives each response those of `HEADERS` that it does not set itself."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def sending(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        await self.app(scope, receive, sending)


async def refuse_other_sites(request: Request) -> None:
    """The first guard against forged requests. The second is the secret in each address or form."""
    site, origin = request.headers.get("sec-fetch-site"), request.headers.get("origin", "null")
    if site is not None:
        is_own = site in ("same-origin", "none")
    else:  # an older browser, or plain HTTP, where our own forms have the origin "null"
        is_own = origin == "null" or origin.partition("://")[2] == urlsplit(str(request.url)).netloc
    if request.method == "POST" and not is_own:
        raise Refusal(403, say("web.other-site"))


def limited(request: Request, most: int = MAX_BODY) -> Request:
    """The same request, whose body is refused once it passes `most` bytes."""
    too_large = Refusal(413, say("web.too-large", megabytes=most // MB))
    if int(request.headers.get("content-length", 0)) > most:
        raise too_large
    size = 0

    async def receive() -> Message:
        nonlocal size
        message = await request.receive()
        size += len(message.get("body", b""))
        if size > most:
            raise too_large
        return message

    return Request(request.scope, receive)


class RateLimit:
    """Each visitor may make a `burst` of requests, and after that `per_second`."""

    def __init__(self, burst: int, per_second: float) -> None:
        self._burst, self._per_second = burst, per_second
        # The requests that each had left, and when. Whoever was seen longest ago is first.
        self._left: OrderedDict[str, tuple[float, float]] = OrderedDict()
        self._lock = threading.Lock()

    def spend(self, visitor: str) -> None:
        with self._lock:
            now = time.monotonic()
            left, then = self._left.pop(visitor, (self._burst, now))
            left = min(self._burst, left + (now - then) * self._per_second)
            is_allowed = left >= 1
            self._left[visitor] = (left - 1 if is_allowed else left), now
            if len(self._left) > MAX_VISITORS:
                self._left.popitem(last=False)
        if not is_allowed:
            raise Refusal(429, say("web.too-fast"))
