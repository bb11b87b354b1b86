// Prints the nanoseconds that miekg/dns takes for one pass over the messages on standard input.
// Usage: miekg decoding|encoding MILLISECONDS
package main

import (
	"encoding/hex"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"time"

	"github.com/miekg/dns"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

func unpack(wire []byte) *dns.Msg {
	message := new(dns.Msg)
	message.Compress = true
	return must(message, message.Unpack(wire))
}

func main() {
	var wires [][]byte
	var messages []*dns.Msg
	for _, digits := range strings.Fields(string(must(io.ReadAll(os.Stdin)))) {
		wire := must(hex.DecodeString(digits))
		wires, messages = append(wires, wire), append(messages, unpack(wire))
	}
	decoding := os.Args[1] == "decoding"
	timePass := func(duration time.Duration) int64 {
		start, passes := time.Now(), int64(0)
		for ; time.Since(start) < duration; passes++ {
			for i, wire := range wires {
				if decoding {
					unpack(wire)
				} else {
					must(messages[i].Pack())
				}
			}
		}
		return time.Since(start).Nanoseconds() / passes
	}
	duration := must(time.ParseDuration(os.Args[2] + "ms"))
	// The first run lets the heap reach its size.
	timePass(duration)
	fmt.Println(timePass(duration))
}
