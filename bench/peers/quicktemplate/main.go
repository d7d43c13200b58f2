// The workloads with quicktemplate, as a C archive that runs inside the benchmark.
package main

// #include <stddef.h>
import "C"

import (
	"encoding/json"
	"unsafe"

	"github.com/valyala/quicktemplate"
)

// workload has the fields of all four.
type workload struct {
	Rows  []struct{ Cells []int }
	Year  int
	Teams []struct {
		Name   string
		Points int
	}
	Sender                                  struct{ Name, Street, City string }
	Title, Surname, Carrier, Tracking, City string
	OrderID                                 int `json:"order_id"`
	ItemCount                               int `json:"item_count"`
	Days, Points                            int
	Member                                  bool
	Comments                                []struct {
		ID           int
		Author, Body string
	}
}

var (
	templates = map[string]func(*quicktemplate.Writer, *workload){
		"table": streamtable, "league": streamleague, "letter": streamletter, "comments": streamcomments,
	}
	decoded = map[*C.char]*workload{}
	output  quicktemplate.ByteBuffer
	writer  = quicktemplate.AcquireWriter(&output)
)

// The data is decoded in the first call, which only checks the bytes.
//
//export quicktemplate_run
func quicktemplate_run(name, text *C.char, passes C.size_t, buf *C.char, size C.size_t) C.size_t {
	data := decoded[text]
	if data == nil {
		data = new(workload)
		if err := json.Unmarshal([]byte(C.GoString(text)), data); err != nil {
			panic(err)
		}
		decoded[text] = data
	}
	render := templates[C.GoString(name)]
	for ; passes > 0; passes-- {
		output.Reset()
		render(writer, data)
	}
	return C.size_t(copy(unsafe.Slice((*byte)(unsafe.Pointer(buf)), size), output.B))
}

func main() {}
